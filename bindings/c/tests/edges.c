/* Misuse and awkward text must give errors and bounded writes. Run it from the top of the repository. */
#undef NDEBUG
#include <assert.h>
#include <string.h>

#include "jslib.h"

static sols_type solutions, near_misses;

static void spelling(void) {
    assert(word_info("gato", solutions, near_misses) == -1 && strstr(linga_error(), "init_jspell"));
    assert(init_jspell("-d nowhere") == -1 && strstr(linga_error(), "nowhere.dic"));
    assert(init_jspell("-q") == -1 && init_jspell("-W") == -1 && init_jspell("-o %n") == -1);
    assert(init_jspell("-d tests/jspell/tiny -o'%s ' -W 0 -a") == 0 && !*linga_error());

    assert(word_info("le\xf5" "es", solutions, NULL) == 1 && !strcmp(solutions[0], "le\xe3o ") && !solutions[1][0]);
    assert(word_info(NULL, solutions, near_misses) == -1 && !solutions[0][0]);
    assert(word_info("leao", NULL, near_misses) == 0 && !strcmp(near_misses[0], "leão= leão "));

    char text[401] = "", word[MAXWLEN];
    for (int i = 0; i < 200; i++) strcat(text, "é");
    assert(get_next_word(text, word) == text + 400 && strlen(word) == 98);
    assert(!strcmp(get_next_word(" 12 (le\xe3o), sim", word), "), sim") && !strcmp(word, "le\xe3o"));
    assert(!get_next_word(" ... ", word) && !get_next_word(NULL, word));
}

static void tagging(void) {
    const linga_word *words;
    assert(!linga_tagger_new("nowhere", NULL) && strstr(linga_error(), "nowhere"));
    linga_tagger *tagger = linga_tagger_new(NULL, NULL);
    assert(linga_tag(NULL, "a", &words) == -1 && linga_tag(tagger, NULL, &words) == -1);
    assert(linga_tag(tagger, "n\xe3o", &words) == -1 && strstr(linga_error(), "UTF-8"));
    assert(linga_tag(tagger, "", &words) == 0);
    assert(linga_tag(tagger, "É já. Gosto do mar.", &words) == 8);
    assert(words[5].sentence == 1 && words[5].start == 14 && words[5].end == 16 && !strcmp(words[5].upos, "DET"));
    linga_tagger_free(tagger);
    linga_tagger_free(NULL);
}

int main(void) {
    spelling();
    tagging();
    return 0;
}
