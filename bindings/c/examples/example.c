/* Analyses and tags each line of standard input. Usage: example "-d DICT -W 0" */
#include <stdio.h>

#include "jslib.h"

static int fail(void) {
    fprintf(stderr, "example: %s\n", linga_error());
    return 2;
}

int main(int argc, char **argv) {
    static sols_type solutions, near_misses;
    char line[BUFSIZ], word[MAXWLEN];

    if (init_jspell(argc > 1 ? argv[1] : "") != 0) return fail();
    linga_tagger *tagger = linga_tagger_new(NULL, NULL);
    if (!tagger) return fail();

    while (fgets(line, sizeof line, stdin)) {
        for (const char *rest = line; (rest = get_next_word(rest, word));) {
            word_info(word, solutions, near_misses);
            for (int i = 0; solutions[i][0]; i++) printf("* %s: %s\n", word, solutions[i]);
            for (int i = 0; near_misses[i][0]; i++) printf("& %s: %s\n", word, near_misses[i]);
        }

        const linga_word *words;
        ptrdiff_t count = linga_tag(tagger, line, &words);
        if (count < 0) return fail();
        for (ptrdiff_t i = 0; i < count; i++) printf("%s\t%s\t%s\n", words[i].form, words[i].lemma, words[i].upos);
    }
    linga_tagger_free(tagger);
    return 0;
}
