//! The library and the command line, as their users meet them. One binary, so that it links once.

#![cfg(feature = "cli")]

mod batch;
mod bulgarian;
mod cases;
mod checking;
mod corpora;
mod corpus_tools;
mod customising;
mod engines;
mod errors;
mod explaining;
mod extracted;
mod finding;
mod formats;
mod fuzzing;
mod indexing;
mod input;
mod layers;
mod learning;
mod library;
mod linga_paper;
mod links;
mod losses;
mod manual;
mod marking;
mod markup;
mod morphology;
mod parsing;
mod pen_paper;
mod pretokenized;
mod properties;
mod records;
mod relations;
mod released;
mod rows;
mod rules;
mod searching;
mod segmentation;
mod service;
mod spelling;
mod support;
mod typing;
