//! A job's options as a checkpoint hashes them.

use super::{BatchJob, Product};
use crate::pipeline::options::{Language, Options};
use crate::tools::index::{Stems, TermOptions};

impl BatchJob {
    /// Stored checkpoints depend on every character of this text. An option that is added goes at its end, and only
    /// when it is not at its default.
    pub fn signature(&self) -> String {
        let Self { field, into, product, unit, max_depth, input, .. } = self;
        let terms = |&TermOptions { lemmas_only, keep_accents, query, .. }| {
            format!("TermOptions {{ lemmas_only: {lemmas_only}, keep_accents: {keep_accents}, query: {query} }}")
        };
        let product = match product {
            Product::Sentences(Options { layout, until, ties, explain, nbest, digit_accents, .. }) => format!(
                "Sentences(Options {{ layout: {layout:?}, until: {until:?}, ties: {ties:?}, explain: {explain}, \
                 nbest: {nbest}, digit_accents: {digit_accents} }})"
            ),
            Product::Terms(options) => format!("Terms({})", terms(options)),
            Product::Bulk { options, index, id_field, .. } => {
                format!("Bulk {{ options: {}, index: {index:?}, id_field: {id_field:?} }}", terms(options))
            }
            other => format!("{other:?}"),
        };
        let mut signature = format!(
            "Job {{ field: {field:?}, into: {into:?}, product: {product}, unit: {unit:?}, max_depth: {max_depth} }}"
        );
        if let Product::Terms(options) | Product::Bulk { options, .. } = &self.product
            && options.stems != Stems::Prefix
        {
            signature += &format!(" stems: {:?}", options.stems);
        }
        if let Product::Bulk { positions: true, .. } = self.product {
            signature += " positions";
        }
        if let Product::Sentences(Options { explain_in: Language::Portuguese, .. }) = self.product {
            signature += " explain_in: pt";
        }
        if let Some(markup) = input.format().markup() {
            signature += &format!(" {markup:?}");
        }
        signature
    }
}
