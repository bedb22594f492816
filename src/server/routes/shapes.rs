//! The schemas of the JSON that the jobs read and write by hand. The client tests check real replies against them.

use utoipa::ToSchema;

/// A record with its own fields, and `terms` or `descriptors`.
#[derive(ToSchema)]
#[expect(dead_code, reason = "it only describes")]
pub struct Indexed {
    terms: Option<Vec<Term>>,
    descriptors: Option<Vec<Descriptor>>,
}

#[derive(ToSchema)]
#[expect(dead_code, reason = "it only describes")]
struct Term {
    term: String,
    start: usize,
    end: usize,
    position: usize,
    upos: String,
}

#[derive(ToSchema)]
#[expect(dead_code, reason = "it only describes")]
struct Descriptor {
    descriptor: String,
    frequency: u64,
}

/// Any object that has the text in a field.
#[derive(ToSchema)]
#[expect(dead_code, reason = "it only describes")]
pub struct Record {
    #[schema(example = "Gosto do mar.")]
    text: String,
}
