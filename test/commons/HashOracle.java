import java.io.*;
import java.util.*;

/** Reads lines of the form "method element", as encoded by hashes.mjs, and prints Java's hash code for each. */
public class HashOracle {
  public static void main(String[] ignored) throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
    PrintWriter out = new PrintWriter(new BufferedOutputStream(System.out));
    for (String line; (line = in.readLine()) != null; ) {
      Iterator<String> words = List.of(line.split(" ")).iterator();
      String method = words.next();
      Object element = read(words.next(), words);
      out.println(switch (method) {
        case "Objects.hashCode" -> Objects.hashCode(element);
        case "Objects.hash" -> Objects.hash(((List<?>) element).toArray());
        case "List.hashCode" -> ((List<?>) element).hashCode();
        default -> throw new Error("unknown method " + method);
      });
    }
    out.flush();
  }

  /** Parses the element that starts with `word`. A list reads its items and its closing bracket from `rest`. */
  static Object read(String word, Iterator<String> rest) {
    if (word.equals("[")) {
      List<Object> list = new ArrayList<>();
      for (String next; !(next = rest.next()).equals("]"); ) list.add(read(next, rest));
      return list;
    }
    if (word.startsWith("'")) {
      StringBuilder text = new StringBuilder();
      for (int i = 1; i < word.length(); i += 4) text.append((char) Integer.parseInt(word, i, i + 4, 16));
      return text.toString();
    }
    return switch (word) {
      case "null" -> null;
      case "true", "false" -> Boolean.valueOf(word);
      default -> Integer.valueOf(word);
    };
  }
}
