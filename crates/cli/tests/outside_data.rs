//! Other people's files, which are not part of the repository. `.ci/run` runs these when the files
//! are in `../shared/data`.

use serde_json::Value;
use std::process::Command;

fn json(command: &str, file: &str, rest: &[&str]) -> Value {
    let path = format!("{}/../../../shared/data/{file}", env!("CARGO_MANIFEST_DIR"));
    let output = Command::new(env!("CARGO_BIN_EXE_cfg-tutor"))
        .args([command, &path, "--format", "json"])
        .args(rest)
        .output()
        .unwrap();
    serde_json::from_slice(&output.stdout).unwrap()
}

fn rule_count(result: &Value) -> usize {
    result["grammar"]["rules"].as_array().unwrap().len()
}

#[test]
#[ignore = "needs ../shared/data"]
fn the_grammars_are_read_whole_and_without_a_guess() {
    for (file, rules) in [
        ("ansi-c.txt", 216),
        ("lua-5.3.txt", 122),
        ("jflap/grammar-jflap7.jff", 5),
        ("jflap/grammar-openflap.jff", 8),
    ] {
        let shown = json("show", file, &[]);
        assert_eq!(rule_count(&shown), rules, "{file}");
        assert!(
            shown["notes"].as_array().unwrap().iter().all(|note| note["level"] != "guess"),
            "{file}"
        );
    }
    assert_eq!(rule_count(&json("convert", "ansi-c.txt", &[])), 1100);
}

#[test]
#[ignore = "needs ../shared/data"]
fn the_automata_accept_their_languages() {
    for (file, accepted, rejected) in [
        ("jflap/pda-empty-stack.jff", "aabccc", "aabcc"),
        ("jflap/pda-final-state.jff", "110100", "11010"),
    ] {
        assert_eq!(
            [accepted, rejected].map(|word| json("parse", file, &[word])["accepted"].clone()),
            [true, false],
            "{file}"
        );
    }
}
