//! A job's options as a checkpoint hashes them.

use super::rows::Rows;
use super::{BatchJob, Product};
use crate::pipeline::options::{Language, Options};
use crate::tools::index::{Stems, TermOptions, TermSettings};

impl BatchJob {
    /// Stored checkpoints depend on every character of this text. An option that is added goes at its end, and only
    /// when it is not at its default.
    pub fn signature(&self) -> String {
        let Self { fields, into, product, unit, max_depth, input, .. } = self;
        let (field, more_fields) = fields.split_first().map_or(("", &[][..]), |(first, more)| (first, more));
        let terms = |&TermSettings { options: TermOptions { lemmas_only, keep_accents, query, .. }, .. }| {
            format!("TermOptions {{ lemmas_only: {lemmas_only}, keep_accents: {keep_accents}, query: {query} }}")
        };
        let product = match product {
            Product::Sentences(Options { layout, until, ties, explain, nbest, digit_accents, .. })
            | Product::Rows(Rows {
                options: Options { layout, until, ties, explain, nbest, digit_accents, .. }, ..
            }) => format!(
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
            && options.options.stems != Stems::Prefix
        {
            signature += &format!(" stems: {:?}", options.options.stems);
        }
        if let Product::Bulk { positions: true, .. } = self.product {
            signature += " positions";
        }
        if let Product::Sentences(options) | Product::Rows(Rows { options, .. }) = self.product
            && options.explain_in == Language::Portuguese
        {
            signature += " explain_in: pt";
        }
        if let Some(Rows { format, id_field, columns, exact, .. }) = self.rows() {
            signature += &format!(" {format:?} id: {id_field:?} columns: {columns:?} exact: {exact}");
        }
        if !more_fields.is_empty() {
            signature += &format!(" and: {more_fields:?}");
        }
        if let Some(markup) = input.format().markup() {
            signature += &format!(" {markup:?}");
        }
        if let Product::Terms(options) | Product::Bulk { options, .. } = &self.product
            && !options.keep.is_empty()
        {
            signature += &format!(" {:?}", options.keep);
        }
        signature
    }
}
