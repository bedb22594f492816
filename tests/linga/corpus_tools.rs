//! Documents and paragraphs, in CoNLL-U and in the vertical format.

use crate::support::{linga, tiny};

/// The lines that are not words or sentences' texts.
fn structure(output: &str) -> String {
    let marks = output.lines().filter(|line| line.starts_with(['<', '#']) && !line.starts_with("# text"));
    marks.collect::<Vec<_>>().join(" ")
}

#[test]
fn vrt_has_a_word_on_each_line() {
    let wanted = "<text id=\"a.txt\">\n<p>\n<s>\n\
        Eu\teu\tPRON\tPER\t_\tEu\n.\t.\tPUNCT\tPNT\t_\t.\n</s>\n</p>\n<p>\n<s>\n\
        de\tde\tADP\tPRP\t_\tdo\no\to\tDET\tDET\tGender=Masc\tdo\n</s>\n</p>\n</text>\n";
    assert_eq!(tiny().with("a.txt", "Eu.\n\ndo").packed("tag --format vrt a.txt", "").ok(), wanted);
    assert_eq!(linga("tag --format vrt", "\n").ok(), "");
}

#[test]
fn each_file_is_a_document() {
    let folder = tiny().with("a.txt", "O mar. O pé.\n \nO mar.").with("empty.txt", "\n").with("b.txt", "\n\nO pé.");
    let marks =
        |format| structure(&folder.packed(&format!("tag --format {format} a.txt empty.txt - b.txt"), "eu").ok());
    assert_eq!(
        marks("conllu"),
        "# newdoc id = a.txt # newpar # sent_id = 1 # sent_id = 2 # newpar # sent_id = 3 \
         # newdoc # newpar # sent_id = 4 # newdoc id = b.txt # newpar # sent_id = 5"
    );
    assert_eq!(
        marks("vrt"),
        "<text id=\"a.txt\"> <p> <s> </s> <s> </s> </p> <p> <s> </s> </p> </text> \
         <text> <p> <s> </s> </p> </text> <text id=\"b.txt\"> <p> <s> </s> </p> </text>"
    );
}

#[test]
fn vrt_keeps_the_documents_and_paragraphs_of_conllu() {
    let folder = tiny().with("a.txt", "O mar. O pé.\n\nO mar.").with("b.txt", "O pé.");
    let conllu = folder.packed("tag a.txt b.txt", "").ok();
    assert_eq!(folder.packed("tag --input conllu", &conllu).ok(), conllu);
    let direct = folder.packed("tag --format vrt a.txt b.txt", "").ok();
    assert_eq!(folder.packed("tag --format vrt --input conllu", &conllu).ok(), direct);
}

#[cfg(unix)]
#[test]
fn text_and_names_stay_text_in_vrt() {
    let name = "a\"<&\n.txt";
    let folder = tiny().with(name, "</s> R&D \u{ffff} gover-\nno");
    let vrt = crate::support::run(folder.path(), &["tag", "--format", "vrt", name], "").ok();
    assert_eq!(structure(&vrt), "<text id=\"a&quot;&lt;&amp;\\n.txt\"> <p> <s> </s> </p> </text>");
    assert!(vrt.lines().all(|line| line.starts_with('<') || line.split('\t').count() == 6), "{vrt}");
    assert!(
        vrt.contains("\n&lt;\t") && vrt.contains("&amp;") && vrt.contains("\ngoverno\t") && !vrt.contains('\u{ffff}')
    );
    assert!(crate::support::run(folder.path(), &["tag", name], "").ok().starts_with("# newdoc id = a\"<&%0A.txt\n"));
}

#[test]
fn paragraphs_do_not_depend_on_where_the_input_is_cut() {
    // Long words make many chunks at little cost in tagging. The first paragraph is itself several.
    let line = format!("O mar {}.\n", "z".repeat(251));
    let text = line.repeat(600) + &format!("\n{line}{line}").repeat(400);
    for options in ["--input text --threads 1", "--input text --threads 3", "--input lines --threads 3"] {
        let conllu = tiny().packed(&format!("tag {options}"), &text).ok();
        let sizes: Vec<_> = conllu.split("# newpar").skip(1).map(|part| part.matches("# sent_id").count()).collect();
        assert!(sizes[0] == 600 && sizes[1..] == [2; 400] && conllu.matches("# newdoc").count() == 1, "{options}");
    }
}
