/* Jspell's calls, served by linga. Any thread may make them.
   Text that is not valid UTF-8 is read as Latin-1, and answered in Latin-1. */
#ifndef LINGA_JSLIB_H
#define LINGA_JSLIB_H

#include "linga.h"

#ifdef __cplusplus
extern "C" {
#endif

#define MAXPOSSIBLE 100
#define MAXSOLLEN 255
#define MAXWLEN 100

/* Strings, up to an empty one. One that is too long is cut at a whole character. */
typedef char sols_type[MAXPOSSIBLE][MAXSOLLEN];

/* Takes -d, -p, -o, -W, -y and -a as `linga spell` does, quoted as in a shell, and --latin1 for text that is always
   Latin-1. Returns 0, or -1 on failure, which leaves the earlier options in force. */
int init_jspell(const char *options);

/* Fills `solutions` with the analyses of `word`, or else `near_misses` with "word= analysis" for its near misses and
   guesses. Either may be NULL. Returns 1 if the word is accepted, 0 if it is unknown, and -1 on failure. */
int word_info(const char *word, sols_type solutions, sols_type near_misses);

/* Copies the first word of `text` to `word`, cut to fit, and returns the place after it.
   Returns NULL when there is none, or on failure. */
char *get_next_word(const char *text, char word[MAXWLEN]);

#ifdef __cplusplus
}
#endif
#endif
