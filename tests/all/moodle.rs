//! The Moodle export, read back by the rules of Moodle's importer.

use cliplab::{Format, Scene};
use quick_xml::Reader;
use quick_xml::escape::unescape;
use quick_xml::events::Event;

use crate::support::*;

/// The contents of each element with this name, of a document that must be well formed.
fn elements(xml: &str, name: &str) -> Vec<String> {
    let (mut reader, mut found) = (Reader::from_str(xml), Vec::new());
    loop {
        match reader.read_event().unwrap() {
            Event::Start(tag) if tag.name().as_ref() == name.as_bytes() => {
                let span = reader.read_to_end(tag.name()).unwrap();
                found.push(xml[span.start as usize..span.end as usize].to_owned());
            }
            Event::Eof => return found,
            _ => {}
        }
    }
}

fn html(scene: &Scene, part: &str) -> String {
    unescape(&elements(&elements(&text(scene, Format::Moodle), part)[0], "text")[0]).unwrap().into_owned()
}

/// Each field's type, and its right answers.
fn fields(question: &str) -> Vec<(String, Vec<String>)> {
    let field = |source: &str| {
        let (kind, alternatives) =
            source.strip_prefix("1:").unwrap().split_once('}').unwrap().0.split_once(':').unwrap();
        assert!(!alternatives.replace("&#", "").contains('#'), "feedback starts in {alternatives}");
        let right = alternatives.split('~').filter_map(|answer| answer.strip_prefix('='));
        (kind.to_owned(), right.map(|answer| unescape(answer).unwrap().into_owned()).collect())
    };
    question.split('{').skip(1).map(field).collect()
}

#[test]
fn outcodes_are_short_answers_and_numbers_are_decimals_with_a_tolerance() {
    let fields = fields(&html(&built_in("one-cut"), "questiontext"));
    let has = |kind: &str, answer: &str| fields.contains(&(kind.to_owned(), vec![answer.to_owned()]));
    assert!(has("SHORTANSWER", "0000") && has("SHORTANSWER", "1010"));
    assert!(has("NUMERICAL", "0.666666667:0.0051") && has("NUMERICAL", "170:0.0051"));
    assert!(has("MULTICHOICE", "right") && has("MULTICHOICE", "accept"));
}

#[test]
fn the_figure_is_embedded_and_the_solution_is_only_in_the_feedback() {
    let scene = built_in("one-cut");
    assert_contains(
        &text(&scene, Format::Moodle),
        &["type=\"cloze\"", "<file name=\"task.png\" path=\"/\" encoding=\"base64\">iVBOR"],
    );
    let question = html(&scene, "questiontext");
    assert_contains(&question, &["@@PLUGINFILE@@/task.png"]);
    assert!(!question.contains("P2′"));
    assert_contains(&html(&scene, "generalfeedback"), &["@@PLUGINFILE@@/solution.png", "P2′ (100, 170)"]);
}

#[test]
fn cloze_syntax_in_names_and_tasks_is_inert() {
    let scene = parse(&format!(
        r#"Scene(prompt: "{{1:SA:=x}} ]]> <b>", lesson: Polygons(algorithm: SutherlandHodgman, window: {SMALL_WINDOW},
           polygons: [[(1, 1, "a}}~#"), (8, 1, "b\\"), (1, 3, "*&")]]))"#
    ));
    let answers: Vec<String> =
        fields(&html(&scene, "questiontext")).into_iter().flat_map(|(_, right)| right).collect();
    for answer in ["a}~#", "b\\", "\\*&", "b\\, \\*&, a}~#", "a}~#, b\\, \\*&"] {
        assert!(answers.iter().any(|right| right == answer), "{answer} in {answers:?}");
    }
    assert!(!answers.contains(&"x".to_owned()));
}

#[test]
fn several_scenes_make_a_question_each_and_every_field_has_a_right_answer() {
    let folder = tempfile::tempdir().unwrap();
    export(folder.path(), "cyrus-beck ray-test behind-the-eye mask undersampled --title A/B -o quiz.xml", "");
    let xml = std::fs::read_to_string(folder.path().join("quiz.xml")).unwrap();
    assert_contains(&xml, &["$course$/top/A//B"]);
    let questions = elements(&xml, "questiontext");
    assert_eq!(questions.len(), 5);
    for question in questions {
        let fields = fields(&unescape(&elements(&question, "text")[0]).unwrap());
        assert!(fields.len() > 10 && fields.iter().all(|(_, right)| !right.is_empty()));
    }
}
