//! People hold files and links of these formats. If a test here fails, fix the code and not the text.

use crate::{HOMEWORK, marked, submission};
use cfg_tutor_grammar::work::block_on;
use cfg_tutor_sheet::class::gradebook::Gradebook;
use cfg_tutor_sheet::content::{FeedbackPolicy, Sheet};
use cfg_tutor_sheet::giving::packing::{pack, unpack};
use cfg_tutor_sheet::hand_in::HandIn;
use cfg_tutor_sheet::item::Recipient;
use cfg_tutor_state::progress::fingerprint;
use cfg_tutor_state::store::Store;

#[test]
fn a_sheet_of_version_1_opens_whole() {
    let sheet = Sheet::read(
        "---\nversion: 1\nfeedback: none\npoints: 2\n---\n# T\n```cfg task=derive word=\"a b\" \
         id=d.1\nS -> ab\n```\n```cfg task=design answer=pda points=0.5\nL(a*)\n```",
    );
    let tasks: Vec<_> = sheet
        .tasks()
        .map(|task| (&*task.id, task.points, task.value("word"), task.value("pda")))
        .collect();
    assert_eq!(tasks, [("d.1", 2.0, Some("a b"), None), ("q2", 0.5, None, Some("1"))]);
    assert_eq!((sheet.feedback, sheet.faults.len()), (FeedbackPolicy::None, 0));
    // Answers are stored under this.
    assert_eq!(sheet.fingerprint(), 554_236_022_504_930_092);
}

#[test]
fn a_hand_in_of_version_1_opens_whole() {
    const SAVED: &str =
        "CFG Tutor hand-in, version 1\nsheet: T\nname: A B\n\n## q1\n\\## q2\n{A}\n\n## q2\n";
    let sheet =
        Sheet::read("# T\n```cfg task=nullable\nA -> ε\n```\n```cfg task=words\nA -> a\n```");
    let hand_in = HandIn::read(SAVED, &sheet).0;
    assert_eq!(
        (&*hand_in.name, hand_in.answer("q1"), hand_in.text(&sheet)),
        ("A B", "## q2\n{A}", SAVED.to_owned())
    );
    assert!(!HandIn::read(&SAVED.replace("version 1", "version 2"), &sheet).1.general.is_empty());
}

#[test]
fn a_packed_sheet_opens_whole_and_a_cut_one_does_not() {
    assert_eq!(unpack("z1_eNpTVgjhAgABogCi").as_deref(), Some("# T\n"));
    let packed = pack(HOMEWORK);
    assert_eq!(unpack(&packed).as_deref(), Some(HOMEWORK));
    assert!((4..packed.len()).all(|length| unpack(&packed[..length]).is_none()));
    assert_eq!(unpack(&pack(&"a".repeat(1_000_000))), None);
}

#[test]
fn stored_marks_of_version_1_open_whole() {
    let key = format!("{:x}", fingerprint("1.txt\nq1: A"));
    let stored = format!(
        r#"{{"version":1,"files":[{{"file":"1.txt","text":{{"Ok":"q1: A"}}}}],"overrides":{{"{key} q1":0.75}}}}"#
    );
    let (sheet, store) = (Sheet::read(HOMEWORK), Store::default());
    store.take_over(&format!("cfg-tutor.marks.{}", sheet.title), &stored);
    store.take_over("cfg-tutor.marks.Later", &stored.replace("\"version\":1", "\"version\":2"));
    let book = Gradebook::of(&store, &sheet);
    assert_eq!(book.submissions(), [submission("1.txt", "q1: A")]);
    assert_eq!(book.rulings().applied_to(&marked(HOMEWORK, &["q1: A"]))[0].score(), 0.75);
    assert_eq!(Gradebook::all(&store), [book]);
    assert_eq!(fingerprint("a"), 0xaf63_dc4c_8601_ec8c);
}

#[test]
fn a_name_keeps_its_exercises() {
    let kinds = [
        "convert",
        "cyk",
        "nullable",
        "generating",
        "reachable",
        "unit-pairs",
        "derive",
        "words",
        "ambiguous",
        "run",
        "design",
        "convert topic=reshape",
    ];
    let mut all = String::new();
    for (kind, level) in kinds.iter().flat_map(|kind| (1..=3).map(move |level| (kind, level))) {
        let sheet = Sheet::read(&format!("```cfg task={kind} seed=student level={level}\n```"));
        for name in ["Ada", "Émile"] {
            let link = block_on(sheet.items[0].link(Recipient::Student(name)));
            all += &format!("{}{}", link.text, link.word.unwrap_or_default());
        }
    }
    assert_eq!(fingerprint(&all), 7_255_515_026_408_985_771);
}
