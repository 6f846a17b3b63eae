//! The records: how tabs merge, what is put aside, files, and what earlier releases stored.

use cfg_tutor_state::store::{Kind, Opened, Store, changes_in, released_key_of};

/// What the page does after a write.
fn pass_on(from: &Store, to: &Store) {
    let changes = from.unsaved();
    from.mark_saved(&changes);
    to.merge(changes);
}

#[test]
fn two_tabs_merge_record_by_record() {
    let (one, other) = (Store::default(), Store::default());
    one.put("answers/s/answer/q1", "first");
    other.put("answers/s/answer/q2", "second");
    pass_on(&one, &other);
    pass_on(&other, &one);
    other.remove("answers/s/answer/q1");
    pass_on(&other, &one);
    assert_eq!(one.under(""), other.under(""));
    assert_eq!(
        one.group(Kind::Answers, "s").fields("answer/"),
        [("q2".to_owned(), "second".into())]
    );
}

#[test]
fn a_change_that_is_made_during_a_write_stays_unsaved() {
    let store = Store::default();
    store.put("draft/a/text", "one");
    let written = store.unsaved();
    store.put("draft/a/text", "two");
    store.mark_saved(&written);
    assert_eq!(store.unsaved()[0].value.as_deref(), Some("two"));
}

#[test]
fn an_old_journal_does_not_undo_later_work() {
    let store = Store::default();
    store.put("draft/a/text", "old");
    let journal = store.unsaved();
    store.put("draft/a/text", "new");
    store.restore(journal);
    assert_eq!(store.get("draft/a/text").as_deref(), Some("new"));
}

#[test]
fn bringing_a_copy_back_puts_the_present_work_aside() {
    let draft = Store::default().group(Kind::Draft, "a");
    draft.put("text", "one");
    draft.put_aside();
    draft.put_aside();
    draft.put("text", "two");
    let [aside] = &draft.asides()[..] else { panic!() };
    aside.bring_back();
    let texts: Vec<_> = draft.asides().iter().map(|aside| aside.get("text")).collect();
    assert_eq!((draft.get("text"), texts), (Some("one".into()), vec![Some("two".into())]));
}

/// People hold such files. If this fails, fix the code and not the text.
#[test]
fn a_file_of_version_1_opens_whole_and_loses_nothing_that_was_here() {
    const FILE: &str = r#"{"format":"CFG Tutor work","version":1,"records":[
        ["draft/a/text",5,"theirs"],["draft/b/text",6,"new"],["draft/c/text",7,null]]}"#;
    let store = Store::default();
    store.put("draft/a/text", "mine");
    store.put("draft/c/text", "stays");
    assert_eq!(store.open_file(FILE), Ok(Opened { pieces: 2, replaced: 1 }));
    let texts = ["a", "b", "c"].map(|id| store.group(Kind::Draft, id).get("text").unwrap());
    assert_eq!(texts, ["theirs", "new", "stays"].map(Into::into));
    assert_eq!(store.group(Kind::Draft, "a").asides()[0].get("text").as_deref(), Some("mine"));
    assert_eq!(changes_in(&store.file()), Ok(store.under("")));
    for unreadable in ["", "{}", &FILE[..60], &FILE.replace(":1,", ":2,")] {
        assert!(store.open_file(unreadable).is_err(), "{unreadable}");
    }
}

#[test]
fn an_old_entry_is_taken_over_once_and_goes_when_its_work_is_deleted() {
    let store = Store::default();
    store.take_over("cfg-tutor.sheet", "# Mine");
    let [draft] = &store.groups(Kind::Draft)[..] else { panic!() };
    draft.put("text", "# Mine, mended");
    store.take_over("cfg-tutor.sheet", "# Mine");
    assert_eq!(draft.get("text").as_deref(), Some("# Mine, mended"));
    draft.delete();
    let removed = store.unsaved().into_iter().filter(|change| change.value.is_none());
    let old: Vec<_> =
        removed.filter_map(|it| released_key_of(&it.key).map(str::to_owned)).collect();
    assert_eq!(old, ["cfg-tutor.sheet"]);
}

#[test]
fn a_file_never_mixes_two_peoples_answers() {
    let (here, there) = (Store::default(), Store::default());
    for (store, name, task) in [(&here, "One", "q1"), (&there, "Two", "q2")] {
        store.put("answers/s/name", name);
        store.put(&format!("answers/s/answer/{task}"), "A");
    }
    here.open_file(&there.file()).unwrap();
    let answers = here.group(Kind::Answers, "s");
    assert_eq!(answers.fields(""), there.group(Kind::Answers, "s").fields(""));
    assert!(answers.asides()[0].get("answer/q1").is_some());
}

#[test]
fn hand_ins_go_with_the_last_version_of_their_class() {
    let class = Store::default().group(Kind::Class, "c");
    class.put("file/1", "a.txt");
    class.store().put(&class.upload_key("1"), "text");
    class.put_aside();
    class.delete();
    let [aside] = &class.asides()[..] else { panic!() };
    assert!(aside.records().iter().any(|record| record.key == class.upload_key("1")));
    aside.delete();
    assert_eq!(class.store().under(""), []);
}
