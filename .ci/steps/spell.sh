#!/usr/bin/env bash
# Tests that need Debian packages: Hunspell's dictionaries, and correction on a real terminal.
set -euo pipefail

if ! command -v tmux >/dev/null || [ ! -f /usr/share/hunspell/pt_PT.dic ] || [ ! -f /usr/share/hunspell/pt_BR.dic ]; then
  sudo=$([ "$(id -u)" = 0 ] || echo sudo)
  $sudo apt-get update -qq
  $sudo apt-get install -qq -y tmux hunspell-pt-pt hunspell-pt-br >/dev/null
fi
tiny=$PWD/tests/jspell/tiny
work=$(mktemp -d)
cd "$work"
term() { tmux -u -f /dev/null -S "$work/socket" "$@"; }
trap 'term kill-server 2>/dev/null; rm -rf "$work"' EXIT

answers=$(echo "reanalisámos lavei-me sou informacao" | "$LINGA" spell -a -d /usr/share/hunspell/pt_PT -o %s)
diff <(echo "$answers" | sed '1d; s/=.*//') - <<'END'
* reanalisámos 0 :analisar
* lavei-me 13 :lavar
* sou 22 :ser
& informacao 26 :informação
END

unknown=$(echo "ex-atleta lavei-me palavras-chave km Km menas informacao" | "$LINGA" spell -l -d /usr/share/hunspell/pt_BR || true)
diff <(echo "$unknown") <(printf '%s\n' informacao Km menas)

# Waits until the screen shows the first argument, and types the rest.
on() {
  for _ in $(seq 300); do
    if term capture-pane -p | grep -qF -- "$1"; then
      shift
      [ $# = 0 ] || term send-keys "$@"
      return
    fi
    sleep 0.1
  done
  echo "the screen never showed: $1" >&2
  term capture-pane -p >&2
  exit 1
}
correct() { term respawn-pane -k "'$LINGA' spell -d '$tiny' $*; echo ended \$?; sleep 60"; }
term new-session -d -x 100 -y 30 "sleep 60"

# Each choice, in a file that is Latin-1 with CRLF and must stay so.
printf 'Leao gtao \xe9 miau\r\nronrom miau ronrom fim resto\r\n' >text
cp text original
correct -p words text
on "text:1: Leao" 0
on "text:1: gtao" r
on "Replace with:" gatos Enter
on "text:1: miau" a
on "text:2: ronrom" i
on "text:2: fim" Space
on "text:2: resto" x
on "ended 0"
cmp text <(printf 'Le\xe3o gatos \xe9 miau\r\nronrom miau ronrom fim resto\r\n')
cmp text.bak original
diff <(grep -v '^#' words) <(echo ronrom)

# Quitting leaves the file as it was.
echo "leao gtao" >quit
correct quit
on "quit:1: leao" 0
on "quit:1: gtao" q
on "Throw away" y
on "quit: unchanged"
diff quit <(echo "leao gtao")
[ ! -e quit.bak ]

# A document with TeX accents gets its corrections in them.
echo '\emph{leoes} $xyz$ le\~ao' >paper
correct -t paper
on "paper:1: leoes" 0
on "paper: corrected"
diff paper <(echo '\emph{le\~oes} $xyz$ le\~ao')
