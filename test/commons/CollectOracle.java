import java.io.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;
import org.apache.commons.collections4.bidimap.*;

/** Reads lines of the form "merge map key=value ...", as collect.mjs writes them, and prints what toMap makes of each. */
public class CollectOracle {
  static final Map<String, BinaryOperator<Integer>> MERGES = Map.of(
      "first", (oldValue, value) -> oldValue,
      "subtract", (oldValue, value) -> oldValue - value,
      "dropEqual", (oldValue, value) -> oldValue.equals(value) ? null : value);

  static final Map<String, Supplier<Map<String, Integer>>> MAPS = Map.of(
      "LinkedHashMap", LinkedHashMap::new,
      "TreeMap", TreeMap::new,
      "DualLinkedHashBidiMap", DualLinkedHashBidiMap::new,
      "TreeBidiMap", TreeBidiMap::new);

  public static void main(String[] ignored) {
    new BufferedReader(new InputStreamReader(System.in)).lines().map(CollectOracle::answer).forEach(System.out::println);
  }

  static String answer(String line) {
    String[] words = line.split(" ");
    Stream<String[]> items = Arrays.stream(words).skip(2).map(word -> word.split("="));
    Function<String[], String> keyOf = item -> item[0].equals("null") ? null : item[0];
    Function<String[], Integer> valueOf = item -> item[1].equals("null") ? null : Integer.valueOf(item[1]);
    BinaryOperator<Integer> merge = MERGES.get(words[0]);
    Supplier<Map<String, Integer>> createMap = MAPS.get(words[1]);
    try {
      if (createMap != null) return pairsOf(items.collect(Collectors.toMap(keyOf, valueOf, merge, createMap))).toString();
      Map<String, Integer> map = merge == null
          ? items.collect(Collectors.toMap(keyOf, valueOf))
          : items.collect(Collectors.toMap(keyOf, valueOf, merge));
      // A HashMap promises no order, so its pairs are sorted.
      return pairsOf(map).stream().sorted().toList().toString();
    } catch (RuntimeException error) {
      return error.getClass().getSimpleName();
    }
  }

  static List<String> pairsOf(Map<String, Integer> map) {
    return map.entrySet().stream().map(entry -> entry.getKey() + "=" + entry.getValue()).toList();
  }
}
