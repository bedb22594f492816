/* linga: tags Portuguese text. Strings are UTF-8. A call that fails leaves its reason in linga_error(). */
#ifndef LINGA_H
#define LINGA_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* One thread at a time may use a tagger. */
typedef struct linga_tagger linga_tagger;

typedef struct {
    const char *form, *lemma, *category, *upos;
    const char *feats;  /* as in CoNLL-U; "" when there are none */
    size_t sentence;    /* counted from 0 */
    size_t start, end;  /* the bytes of its token, which the words of a contraction share */
} linga_word;

/* `pack` and `dictionary` are paths, as for --pack and --dictionary, or NULL. Returns NULL on failure. */
linga_tagger *linga_tagger_new(const char *pack, const char *dictionary);

void linga_tagger_free(linga_tagger *tagger);

/* Points `*words` at the words of `text` and returns their number, or -1 on failure.
   They belong to the tagger, and last until it tags again or is freed. */
ptrdiff_t linga_tag(linga_tagger *tagger, const char *text, const linga_word **words);

/* Why this thread's last call failed, or "". The string lasts until the thread's next call. */
const char *linga_error(void);

#ifdef __cplusplus
}
#endif
#endif
