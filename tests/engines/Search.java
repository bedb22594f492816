// Indexes and searches with Lucene. Each line of the input is a command and its arguments, with tabs between them.

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.StopFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.core.WhitespaceTokenizer;
import org.apache.lucene.analysis.pattern.PatternCaptureGroupTokenFilter;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.util.QueryBuilder;

class Search {
    /** The classes that Elasticsearch builds for these types. The arguments are the tokenizer and then the filters. */
    static Analyzer analyzer(String[] chain) {
        return new Analyzer() {
            @Override
            protected TokenStreamComponents createComponents(String field) {
                var tokenizer = new WhitespaceTokenizer(Integer.parseInt(chain[0].replace("whitespace ", "")));
                TokenStream stream = tokenizer;
                for (int at = 1; at < chain.length; at++) {
                    String[] words = chain[at].split(" ");
                    stream = switch (words[0]) {
                        case "stop" -> new StopFilter(
                                stream, new CharArraySet(Arrays.asList(words).subList(1, words.length), false));
                        case "pattern_capture" -> new PatternCaptureGroupTokenFilter(
                                stream, Boolean.parseBoolean(words[1]), java.util.regex.Pattern.compile(words[2]));
                        default -> throw new IllegalArgumentException(words[0]);
                    };
                }
                return new TokenStreamComponents(tokenizer, stream);
            }
        };
    }

    public static void main(String[] args) throws IOException {
        var analyzer = analyzer(args);
        var writer = new IndexWriter(new ByteBuffersDirectory(), new IndexWriterConfig(analyzer));
        var builder = new QueryBuilder(analyzer);
        var out = new PrintStream(System.out, true, UTF_8);
        for (String line : new String(System.in.readAllBytes(), UTF_8).split("\n")) {
            String[] words = line.split("\t", -1);
            var found = new ArrayList<String>();
            if (words[0].equals("index")) {
                var document = new Document();
                document.add(new StoredField("id", words[1]));
                document.add(new TextField("terms", words[2], Field.Store.NO));
                writer.addDocument(document);
                try (var stream = analyzer.tokenStream("terms", words[2])) {
                    stream.reset();
                    for (int position = -1; stream.incrementToken(); ) {
                        position += stream.getAttribute(PositionIncrementAttribute.class).getPositionIncrement();
                        found.add(position + " " + stream.getAttribute(CharTermAttribute.class));
                    }
                }
            } else {
                Query query = words[0].equals("match_phrase")
                        ? builder.createPhraseQuery("terms", words[2])
                        : builder.createBooleanQuery("terms", words[2], words[1].equals("and") ? Occur.MUST : Occur.SHOULD);
                var searcher = new IndexSearcher(DirectoryReader.open(writer));
                if (query != null) {
                    for (var hit : searcher.search(query, 10).scoreDocs) {
                        found.add(searcher.doc(hit.doc).get("id"));
                    }
                }
            }
            out.println(String.join("\t", found));
        }
    }
}
