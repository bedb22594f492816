//! HTML's elements, and the stack of those that are open.
//!
//! Text is taken in the order of the markup, so no tree is built. The stack follows the standard's tree construction in
//! what decides whether text is shown: where templates, SVG and MathML end.

use crate::files::markup::extract::is_among;

/// No more elements than this are remembered as open, which keeps the search for one short.
const DEEPEST: usize = 256;

/// The start tags that end SVG and MathML.
const BREAKOUTS: &str = "b big blockquote body br center code dd div dl dt em embed h1 h2 h3 h4 h5 h6 head hr i img \
    li listing menu meta nobr ol p pre ruby s small span strong strike sub sup table tt u ul var";
/// The elements of SVG, and of MathML, whose content is HTML again.
const SVG_POINTS: &str = "foreignobject desc title";
const MATH_POINTS: &str = "mi mo mn ms mtext";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Inline,
    /// It stands between words.
    Object,
    LineBreak,
    Block,
    Preformatted,
    /// A block whose content has references but no tags.
    Title,
    /// A block whose content has neither.
    Literal,
    /// Its content has no tags, and is not prose.
    Script,
    /// Its content has tags, and is not prose.
    Hidden,
}

impl Role {
    pub fn of(name: &str) -> Self {
        match name {
            "br" => Self::LineBreak,
            "pre" | "listing" => Self::Preformatted,
            "title" | "textarea" => Self::Title,
            "xmp" | "plaintext" => Self::Literal,
            "script" | "style" | "noscript" | "iframe" | "noembed" | "noframes" => Self::Script,
            "template" | "svg" | "math" => Self::Hidden,
            "img" | "image" | "input" | "button" | "label" | "select" | "audio" | "video" | "object" | "canvas"
            | "embed" | "applet" | "marquee" | "meter" | "progress" | "rt" | "rp" => Self::Object,
            "address" | "article" | "aside" | "blockquote" | "body" | "caption" | "center" | "dd" | "details"
            | "dialog" | "dir" | "div" | "dl" | "dt" | "fieldset" | "figcaption" | "figure" | "footer" | "form"
            | "h1" | "h2" | "h3" | "h4" | "h5" | "h6" | "head" | "header" | "hgroup" | "hr" | "html" | "legend"
            | "li" | "main" | "menu" | "nav" | "ol" | "optgroup" | "option" | "p" | "search" | "section"
            | "summary" | "table" | "tbody" | "td" | "tfoot" | "th" | "thead" | "tr" | "ul" => Self::Block,
            _ => Self::Inline,
        }
    }
}

/// What holds inside an element, because of it or of one around it.
#[derive(Clone, Copy, Default)]
pub struct Context {
    pub is_hidden: bool,
    pub is_preformatted: bool,
    pub is_menu: bool,
    /// The element is one of SVG or MathML.
    pub is_foreign: bool,
    /// It is, and so are its children.
    has_foreign_children: bool,
    is_math: bool,
}

struct Open {
    name: String,
    role: Role,
    context: Context,
}

#[derive(Default)]
pub struct Stack(Vec<Open>);

impl Stack {
    pub fn context(&self) -> Context {
        self.0.last().map(|open| open.context).unwrap_or_default()
    }

    /// Whether a start tag is HTML's. One that cannot be SVG's or MathML's ends any that was left open.
    pub fn admit(&mut self, name: &str, is_styled_font: bool) -> bool {
        if self.context().has_foreign_children && (is_styled_font || is_among(name, BREAKOUTS)) {
            self.leave_foreign();
        }
        !self.context().has_foreign_children
    }

    fn leave_foreign(&mut self) {
        while self.0.pop_if(|open| open.context.has_foreign_children).is_some() {}
    }

    /// Opens an element of HTML, unless it is one that has no content.
    pub fn open(&mut self, name: &str, role: Role) {
        if matches!(name, "br" | "hr" | "img" | "input" | "embed" | "meta" | "link" | "source" | "wbr" | "col") {
            return;
        }
        let outer = self.context();
        let context = Context {
            is_hidden: outer.is_hidden || matches!(role, Role::Hidden | Role::Script),
            is_preformatted: outer.is_preformatted || role == Role::Preformatted,
            is_menu: outer.is_menu || matches!(name, "nav" | "menu"),
            ..Context::default()
        };
        self.push(name, role, context);
    }

    /// Opens an element of SVG or MathML. `is_html` says that its `encoding` is HTML.
    pub fn open_foreign(&mut self, name: &str, is_html: bool) {
        let outer = self.context();
        let is_math = if outer.has_foreign_children { outer.is_math } else { name == "math" };
        let holds_html = match is_math {
            true => is_among(name, MATH_POINTS) || (is_html && name == "annotation-xml"),
            false => is_among(name, SVG_POINTS),
        };
        let context =
            Context { is_hidden: true, is_foreign: true, has_foreign_children: !holds_html, is_math, ..outer };
        self.push(name, Role::Hidden, context);
    }

    fn push(&mut self, name: &str, role: Role, context: Context) {
        if self.0.len() == DEEPEST {
            // The outermost and the innermost elements are those that an end tag is likely to name.
            self.0.remove(DEEPEST / 2);
        }
        self.0.push(Open { name: name.to_owned(), role, context });
    }

    /// Closes the innermost element with this name, and those left open inside it. Returns whether there was one.
    pub fn close(&mut self, name: &str) -> bool {
        if matches!(name, "p" | "br") {
            self.leave_foreign();
        }
        let found = self.0.iter().rposition(|open| open.name == name || open.name == "template");
        let Some(at) = found.filter(|&at| self.0[at].name == name) else { return false };
        // The end of an inline element leaves the blocks inside it open.
        let is_kept =
            |open: &Open| self.0[at].role == Role::Inline && matches!(open.role, Role::Block | Role::Preformatted);
        let kept = self.0[at..].iter().rposition(is_kept).unwrap_or(0);
        self.0.truncate(at + kept + 1);
        self.0.remove(at);
        true
    }
}
