import java.io.*;
import java.util.*;

/**
 * Answers the lines of case-order.mjs. For "characters" it prints the code points that this JDK knows. For two strings,
 * as hashes.mjs encodes them, it prints the sign that String.CASE_INSENSITIVE_ORDER gives.
 */
public class CaseOracle {
  public static void main(String[] ignored) throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
    PrintWriter out = new PrintWriter(new BufferedOutputStream(System.out));
    for (String line; (line = in.readLine()) != null; ) {
      if (line.equals("characters")) {
        out.println(knownCharacters());
      } else {
        String[] words = line.split(" ");
        out.println(Integer.signum(String.CASE_INSENSITIVE_ORDER.compare(decode(words[0]), decode(words[1]))));
      }
    }
    out.flush();
  }

  static List<Integer> knownCharacters() {
    List<Integer> known = new ArrayList<>();
    for (int codePoint = 0; codePoint <= Character.MAX_CODE_POINT; codePoint++) {
      if (Character.isDefined(codePoint) && Character.getType(codePoint) != Character.PRIVATE_USE) known.add(codePoint);
    }
    return known;
  }

  static String decode(String word) {
    char[] units = new char[word.length() / 4];
    for (int i = 0; i < units.length; i++) units[i] = (char) Integer.parseInt(word.substring(1 + 4 * i, 5 + 4 * i), 16);
    return new String(units);
  }
}
