//! The words that a worker has met, so that each is looked up once.
//!
//! A word has a small [`Record`], with its texts and a link to its class. Its readings are the class's, which many words
//! share. Tagging reads nothing else, so a worker keeps no whole [`Entry`] until a tool or an explanation asks for one.

mod classes;
mod form_table;
mod record;
mod texts;
pub mod values;

use std::ops::{Index, Range};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, OnceLock};

use self::classes::Classes;
pub use self::classes::PackedReading;
use self::form_table::FormTable;
pub use self::form_table::Probe;
use self::record::Head;
pub use self::record::Record;
pub use self::texts::Text;
use self::texts::{FirstText, Texts};
use self::values::Values;
use crate::base::cpu::prefetch;
use crate::lookup::Lookup;
use crate::lookup::class::{Encoder, WordClass};
use crate::lookup::entry::{Entry, Setting};
use crate::pack::Pack;
use crate::pack::tagset::Tagset;
use crate::pipeline::growth::Growing;

/// Room for whole entries is made for this many at a time.
const PAGE: usize = 256;

/// Entries are numbered from 0 as they are met. The later stages keep tables of their own by this number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct EntryId(u32);

impl EntryId {
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

type Page = Box<[OnceLock<Box<Entry>>]>;

/// By default it keeps every entry whole, and so may hold those of several lexicons.
#[derive(Default)]
pub struct Entries {
    /// The pack in which entries can be looked up again.
    pack: Option<Arc<Pack>>,
    by_form: FormTable,
    /// By entry.
    heads: Vec<Head>,
    classes: Classes,
    texts: Texts,
    /// The words of each split, in runs.
    parts: Vec<EntryId>,
    values: Values,
    encoder: Encoder,
    /// The entries that are kept whole, and roughly how many bytes they take.
    whole: Vec<OnceLock<Page>>,
    whole_bytes: AtomicUsize,
}

impl Entries {
    /// A store for the words of one pack.
    pub fn of_pack(pack: Arc<Pack>) -> Self {
        Self { pack: Some(pack), ..Self::default() }
    }

    /// Starts to find a word. The steps are apart so that the words of a sentence can wait for memory together.
    #[inline(always)]
    pub fn probe(&self, form: &str, setting: Setting) -> Probe {
        self.by_form.probe(form, setting)
    }

    /// Starts to fetch the record that [`Self::known`] will most likely read.
    #[inline(always)]
    pub fn prefetch(&self, probe: Probe) {
        prefetch(&self.heads, self.by_form.guess(probe).index());
    }

    /// The entry of a form that has been looked up before in this setting.
    #[inline(always)]
    pub fn known(&self, probe: Probe, form: &str, setting: Setting) -> Option<EntryId> {
        let key = probe.key;
        self.by_form.find(probe, |id| {
            self.heads[id.index()].key == key && (key.is_exact() || self.is_entry_of(id, form, setting))
        })
    }

    #[inline(never)]
    fn is_entry_of(&self, id: EntryId, form: &str, setting: Setting) -> bool {
        self.record(id).form().as_str() == form && self.record(id).setting() == setting
    }

    /// The entry of a normalised form.
    pub fn get(&mut self, lookup: &Lookup, form: &str, setting: Setting) -> EntryId {
        self.known(self.probe(form, setting), form, setting).unwrap_or_else(|| self.look_up(lookup, form, setting))
    }

    /// The entry of a normalised form that is not [`Self::known`].
    pub fn look_up(&mut self, lookup: &Lookup, form: &str, setting: Setting) -> EntryId {
        let id = match self.pack {
            None => self.add(lookup, lookup.entry(form, setting)),
            Some(_) => match lookup.tabled_class(form, setting) {
                Some(class) => self.add_word(lookup, form, setting, class),
                None => self.add_record(lookup, &lookup.entry(form, setting)),
            },
        };
        self.by_form.insert(self.probe(form, setting), id);
        id
    }

    /// Stores an entry that [`Self::get`] will not find.
    pub fn add(&mut self, lookup: &Lookup, entry: Entry) -> EntryId {
        let id = self.add_record(lookup, &entry);
        self.cell(id).get_or_init(|| self.keep_whole(entry));
        id
    }

    fn add_record(&mut self, lookup: &Lookup, entry: &Entry) -> EntryId {
        let mut encoder = std::mem::take(&mut self.encoder);
        let id = self.add_word(lookup, &entry.form, entry.setting, encoder.encode(entry, lookup.tagset));
        self.encoder = encoder;
        id
    }

    /// Makes the record of a word from the bytes of its class, and looks up the words of its split.
    fn add_word(&mut self, lookup: &Lookup, form: &str, setting: Setting, bytes: &[u8]) -> EntryId {
        self.values.prepare(lookup.tagset);
        let class = WordClass::decode(bytes);
        let class_id = self.classes.intern(bytes, &class, lookup.tagset, &mut self.values);
        let texts = self.texts.add(form, &class, &mut self.values);
        let parts = if class.parts().next().is_some() { self.add_parts(lookup, &class, texts, setting) } else { 0..0 };
        let values = self.values.of_form(self.texts.get(texts, class.word));
        let head = Head::new(lookup, (form, setting), (class_id, &self.classes[class_id]), texts, parts, values);
        self.heads.make_room(1).push(head);
        self.whole.resize_with(self.heads.len().div_ceil(PAGE), OnceLock::new);
        EntryId(self.heads.len() as u32 - 1)
    }

    /// Looks up the words of a split, and returns where they are in the list of those.
    fn add_parts(&mut self, lookup: &Lookup, class: &WordClass, texts: FirstText, setting: Setting) -> Range<usize> {
        let parts = class.parts().enumerate().map(|(at, (text, role))| {
            let part = self.texts.get(texts, text).as_str().to_owned();
            self.get(lookup, &part, Setting { role, initial: setting.initial && at == 0, ..setting })
        });
        let parts: Vec<_> = parts.collect();
        self.parts.extend(&parts);
        self.parts.len() - parts.len()..self.parts.len()
    }

    fn cell(&self, id: EntryId) -> &OnceLock<Box<Entry>> {
        let page = self.whole[id.index() / PAGE].get_or_init(|| (0..PAGE).map(|_| OnceLock::new()).collect());
        &page[id.index() % PAGE]
    }

    fn keep_whole(&self, mut entry: Entry) -> Box<Entry> {
        entry.readings.shrink_to_fit();
        let size = 300 + entry.readings.len() * (150 + 2 * entry.form.len());
        self.whole_bytes.fetch_add(size, Ordering::Relaxed);
        Box::new(entry)
    }

    #[inline]
    pub fn record(&self, id: EntryId) -> Record<'_> {
        Record::new(self, &self.heads[id.index()])
    }

    /// Gives `values` the text of each value that an entry's attributes have.
    pub fn name_values(&self, id: EntryId, tagset: &Tagset, values: &mut Values) {
        let (record, mut encoder) = (self.record(id), Encoder::default());
        let class = WordClass::decode(encoder.encode(&self[id], tagset));
        values.of_class(tagset, &class, record.readings());
        values.of_form(record.text(class.word));
        record.readings().iter().for_each(|reading| _ = values.of(record.lemma(reading).as_str()));
    }

    /// Roughly how many bytes it takes.
    pub fn size(&self) -> usize {
        let records = size_of_val(&self.heads[..]) + self.by_form.size();
        records + self.classes.size() + self.texts.size() + self.whole_bytes.load(Ordering::Relaxed)
    }

    /// Forgets every entry, and keeps the memory.
    pub fn clear(&mut self) {
        self.by_form.clear();
        self.heads.clear();
        self.classes.clear();
        self.texts.clear();
        self.parts.clear();
        self.whole.clear();
        *self.whole_bytes.get_mut() = 0;
    }

    /// Makes [`Self::get`] look each word up anew, while the ids that it gave stay good.
    #[cfg(feature = "cli")]
    pub fn forget(&mut self) {
        self.by_form.clear();
    }
}

impl Index<EntryId> for Entries {
    type Output = Entry;

    fn index(&self, id: EntryId) -> &Entry {
        self.cell(id).get_or_init(|| {
            let pack = self.pack.as_deref().expect("a store without a pack keeps every entry");
            self.keep_whole(Lookup::new(pack).entry(self.record(id).form().as_str(), self.record(id).setting()))
        })
    }
}
