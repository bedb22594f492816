//! What each element of XML means for its text: by TEI's names, or else by where it stands.

use crate::files::markup::extract::is_among;

const TEI_ROOTS: &str = "TEI TEI.2 teiCorpus teiCorpus.2";
/// What is no part of a TEI text's body.
const TEI_SKIPPED: &str = "front back facsimile sourceDoc standOff del fw figDesc formula binaryObject index gap \
    vocal kinesic incident interpGrp spanGrp fs";
const TEI_BLOCKS: &str = "text body group div div0 div1 div2 div3 div4 div5 div6 div7 p ab head lg sp speaker stage \
    u list item table row cell note figure epigraph argument opener closer byline dateline salute signed trailer \
    postscript castList castItem listBibl floatingText";
/// Elements that are inline, and elements that hold prose, in any vocabulary.
const INLINE: &str = "a b i em strong span font sub sup hi emph emphasis italic bold";
const PROSE: &str = "p para l s head";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Inline,
    /// A word, or several, whether or not spaces are written around it.
    Words,
    Line,
    Block,
    /// Its children are alternatives, of which one is read.
    Choice,
    Skipped,
}

/// An open element.
pub struct Element {
    /// Without its prefix.
    pub name: String,
    pub role: Role,
    pub is_tei: bool,
    /// Whether it holds prose, so that its children are inline.
    pub has_prose: bool,
    /// For a choice: whether an alternative has been taken.
    has_chosen: bool,
}

impl Element {
    pub fn new(name: &str, parent: Option<&mut Self>) -> Self {
        let is_tei = parent.as_ref().is_some_and(|parent| parent.is_tei) || is_among(name, TEI_ROOTS);
        let in_prose = parent.as_ref().is_some_and(|parent| parent.has_prose);
        let is_left_out = parent.is_some_and(|parent| match parent.role {
            Role::Skipped => true,
            // The editor's reading, and not the source's; of an apparatus, the first.
            Role::Choice => is_among(name, "sic orig abbr") || std::mem::replace(&mut parent.has_chosen, true),
            _ => false,
        });
        let role = match name {
            _ if is_left_out => Role::Skipped,
            "teiHeader" => Role::Skipped,
            _ if is_tei && is_among(name, TEI_SKIPPED) => Role::Skipped,
            "choice" | "app" | "rdgGrp" if is_tei || in_prose => Role::Choice,
            "l" | "lb" | "pb" | "cb" | "br" | "addrLine" => Role::Line,
            "w" | "s" | "space" | "caesura" | "label" if is_tei || in_prose => Role::Words,
            "u" if !is_tei => Role::Inline,
            _ if is_among(name, TEI_BLOCKS) => Role::Block,
            _ if is_tei || in_prose || is_among(name, INLINE) => Role::Inline,
            _ => Role::Block,
        };
        let has_prose = is_among(name, PROSE) || (in_prose && role != Role::Block);
        Self { name: name.to_owned(), role, is_tei, has_prose, has_chosen: false }
    }
}
