// Prints the RSLP stem of each line of its input, by Lucene's implementation. scripts/retrieval.py runs it.

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.analysis.pt.PortugueseStemmer;

class Rslp {
    public static void main(String[] args) throws IOException {
        var stemmer = new PortugueseStemmer();
        var stems = new StringBuilder();
        for (String word : new String(System.in.readAllBytes(), UTF_8).split("\n")) {
            // A rule may make the word longer.
            char[] letters = Arrays.copyOf(word.toCharArray(), word.length() + 8);
            stems.append(letters, 0, stemmer.stem(letters, word.length())).append('\n');
        }
        System.out.write(stems.toString().getBytes(UTF_8));
        System.out.flush();
    }
}
