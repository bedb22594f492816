/* A program built against the release. It has its own copy of the release's declarations, so it checks the library's
   binary interface; the headers must agree with them. Run it from the top of the repository. */
#undef NDEBUG
#include <assert.h>
#include <stddef.h>
#include <string.h>

#include "jslib.h"

typedef struct {
    const char *form, *lemma, *category, *upos, *feats;
    size_t sentence, start, end;
} released_word;

linga_tagger *linga_tagger_new(const char *pack, const char *dictionary);
void linga_tagger_free(linga_tagger *tagger);
ptrdiff_t linga_tag(linga_tagger *tagger, const char *text, const linga_word **words);
const char *linga_error(void);
int init_jspell(const char *options);
int word_info(const char *word, char solutions[100][255], char near_misses[100][255]);
char *get_next_word(const char *text, char word[100]);

int main(void) {
    static sols_type solutions, near_misses;
    char word[MAXWLEN];
    const linga_word *words;
    released_word last;

    assert(MAXPOSSIBLE == 100 && MAXSOLLEN == 255 && MAXWLEN == 100 && sizeof last == sizeof *words);
    assert(!linga_tagger_new("absent", NULL) && strstr(linga_error(), "absent"));
    linga_tagger *tagger = linga_tagger_new("tests/released/pack.linga", "tests/released/mine.tsv");
    assert(linga_tag(tagger, "Eu canto. Ela olha zorbes", &words) == 6);
    memcpy(&last, &words[5], sizeof last);
    assert(!strcmp(last.form, "zorbes") && !strcmp(last.lemma, "zórbix") && !strcmp(last.category, "NOM"));
    assert(!strcmp(last.upos, "NOUN") && !strcmp(last.feats, "Gender=Masc|Number=Plur"));
    assert(last.sentence == 1 && last.start == 19 && last.end == 25);
    assert(words[5].form == last.form && words[5].lemma == last.lemma && words[5].category == last.category);
    assert(words[5].upos == last.upos && words[5].feats == last.feats);
    assert(words[5].sentence == 1 && words[5].start == 19 && words[5].end == 25);
    linga_tagger_free(tagger);

    assert(init_jspell("-d tests/jspell/tiny -p tests/released/absent -o %s -W 0 -y -a --latin1") == 0);
    assert(init_jspell("-d tests/jspell/format-1.linga -o %s -W 0") == 0);
    assert(!strcmp(get_next_word(" gatos, leao", word), ", leao"));
    assert(word_info(word, solutions, near_misses) == 1 && !strcmp(solutions[0], "gato"));
    assert(word_info("leao", solutions, near_misses) == 0 && !strcmp(near_misses[0], "leão= leão"));
    return 0;
}
