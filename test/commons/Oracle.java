import java.io.*;
import java.util.*;
import org.apache.commons.collections4.*;
import org.apache.commons.collections4.bidimap.*;

/**
 * Runs calls on Commons Collections, or on java.util.TreeMap, and prints what happened. Each input line is one call,
 * "route method arguments...", where the route names the map or view to call. Each output line is one answer,
 * "result | map | inverse". calls.mjs does the same for this library.
 */
@SuppressWarnings({"rawtypes", "unchecked"})
public class Oracle {
  static final Map<String, Tagged> taggedByWord = new HashMap<>();
  static Map root;

  public static void main(String[] ignored) throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
    PrintWriter out = new PrintWriter(new BufferedOutputStream(System.out));
    for (String line; (line = in.readLine()) != null; ) {
      String[] words = line.split(" ");
      Object[] args = Arrays.stream(words, 2, words.length).map(Oracle::element).toArray();
      String result = attempt(() -> words[0].equals("new") ? create(words[1], args) : follow(words[0], words[1], args));
      out.println(result + " | " + state(root) + " | " + (root instanceof BidiMap b ? state(b.inverseBidiMap()) : "-"));
    }
    out.flush();
  }

  /** An element written "a#1" or "7#2". It compares by its id, and only printing shows its tag. */
  record Tagged(Comparable id, String tag) implements Comparable<Tagged> {
    @Override public boolean equals(Object other) { return other instanceof Tagged t && id.equals(t.id); }
    @Override public int hashCode() { return id.hashCode(); }
    @Override public int compareTo(Tagged other) { return id.compareTo(other.id); }
    @Override public String toString() { return id + "#" + tag; }
  }

  /**
   * Parses a word into an element. The same word always gives the very same object, as a literal does, because Commons'
   * setValue compares keys by identity.
   */
  static Object element(String word) {
    if (word.matches("\\w+#\\d")) {
      String[] parts = word.split("#");
      return taggedByWord.computeIfAbsent(word, w -> new Tagged((Comparable) element(parts[0]), parts[1]));
    }
    return word.equals("null") ? null : word.matches("-?\\d+") ? (Object) Integer.valueOf(word) : word.intern();
  }

  /** Formats a result. Entries are formatted here because those of Commons' TreeBidiMap print only their class name. */
  static String text(Object x) {
    return x instanceof Map.Entry e ? e.getKey() + "=" + e.getValue() : String.valueOf(x);
  }

  static String attempt(java.util.function.Supplier<Object> call) {
    try {
      return text(call.get());
    } catch (RuntimeException e) {
      return e.getClass().getSimpleName();
    }
  }

  static String state(Map<Object, Object> map) {
    List<String> pairs = new ArrayList<>();
    for (Map.Entry e : map.entrySet()) pairs.add(e.getKey() + "=" + e.getValue());
    if (root instanceof DualHashBidiMap) Collections.sort(pairs);
    return String.join(",", pairs);
  }

  static Object create(String name, Object[] pairs) {
    root = switch (name) {
      case "DualHashBidiMap" -> new DualHashBidiMap();
      case "DualLinkedHashBidiMap" -> new DualLinkedHashBidiMap();
      case "DualTreeBidiMap" -> new DualTreeBidiMap();
      case "TreeBidiMap" -> new TreeBidiMap();
      default -> new TreeMap();
    };
    for (int i = 0; i < pairs.length; i += 2) root.put(pairs[i], pairs[i + 1]);
    return null;
  }

  /**
   * Calls `method` on the map or view that `route` names. A route is a list of steps joined by "/". Each step is a
   * method that returns a view, with its arguments after ":", as in "inverseBidiMap/headMap:5/keySet".
   */
  static Object follow(String route, String method, Object[] args) {
    Object target = root;
    for (String step : route.split("/")) {
      String[] words = step.split(":");
      Object[] a = Arrays.stream(words, 1, words.length).map(Oracle::element).toArray();
      target = view((Map) target, words[0], a);
    }
    if (method.equals("walk")) return walk(target, args);
    return target instanceof Map map ? onMap(map, method, args) : onView((Collection) target, method, args);
  }

  static Object view(Map m, String name, Object[] a) {
    return switch (name) {
      case "map" -> m;
      case "inverseBidiMap" -> ((BidiMap) m).inverseBidiMap();
      case "keySet" -> m.keySet();
      case "values" -> m.values();
      case "entrySet" -> m.entrySet();
      case "descendingMap" -> ((NavigableMap) m).descendingMap();
      case "headMap" -> a.length == 1 ? ((SortedMap) m).headMap(a[0]) : ((NavigableMap) m).headMap(a[0], a[1].equals("true"));
      case "tailMap" -> a.length == 1 ? ((SortedMap) m).tailMap(a[0]) : ((NavigableMap) m).tailMap(a[0], a[1].equals("true"));
      case "subMap" -> a.length == 2
          ? ((SortedMap) m).subMap(a[0], a[1])
          : ((NavigableMap) m).subMap(a[0], a[1].equals("true"), a[2], a[3].equals("true"));
      default -> throw new Error("unknown step " + name);
    };
  }

  static Map pairs(Object[] a) {
    Map map = new LinkedHashMap();
    for (int i = 0; i < a.length; i += 2) map.put(a[i], a[i + 1]);
    return map;
  }

  static Object onMap(Map m, String method, Object[] a) {
    switch (method) {
      case "size": return m.size();
      case "isEmpty": return m.isEmpty();
      case "hashCode": return m.hashCode();
      case "toString": return m.toString();
      case "equals": return m.equals(pairs(a));
      case "get": return m.get(a[0]);
      case "getOrDefault": return m.getOrDefault(a[0], a[1]);
      case "containsKey": return m.containsKey(a[0]);
      case "containsValue": return m.containsValue(a[0]);
      case "put": return m.put(a[0], a[1]);
      case "putIfAbsent": return m.putIfAbsent(a[0], a[1]);
      case "remove": return a.length == 1 ? m.remove(a[0]) : m.remove(a[0], a[1]);
      case "replace": return a.length == 2 ? m.replace(a[0], a[1]) : m.replace(a[0], a[1], a[2]);
      case "compute": return m.compute(a[0], (k, v) -> a[1]);
      case "computeIfAbsent": return m.computeIfAbsent(a[0], k -> a[1]);
      case "computeIfPresent": return m.computeIfPresent(a[0], (k, v) -> a[1]);
      case "merge": return m.merge(a[0], a[1], (old, v) -> a[2]);
      case "putAll": m.putAll(pairs(a)); return null;
      case "replaceAll": m.replaceAll((k, v) -> pairs(a).getOrDefault(k, v)); return null;
      case "clear": m.clear(); return null;
      case "getKey": return ((BidiMap) m).getKey(a[0]);
      case "removeValue": return ((BidiMap) m).removeValue(a[0]);
      case "firstKey": return m instanceof SortedMap s ? s.firstKey() : ((OrderedMap) m).firstKey();
      case "lastKey": return m instanceof SortedMap s ? s.lastKey() : ((OrderedMap) m).lastKey();
      case "nextKey": return ((OrderedMap) m).nextKey(a[0]);
      case "previousKey": return ((OrderedMap) m).previousKey(a[0]);
      case "keyAt": return new ArrayList(m.keySet()).get((Integer) a[0]);
      case "valueAt": return new ArrayList(m.values()).get((Integer) a[0]);
      case "indexOfKey": return new ArrayList(m.keySet()).indexOf(a[0]);
      default: return navigate((NavigableMap) m, method, a);
    }
  }

  static Object navigate(NavigableMap m, String method, Object[] a) {
    return switch (method) {
      case "lowerKey" -> m.lowerKey(a[0]);
      case "floorKey" -> m.floorKey(a[0]);
      case "ceilingKey" -> m.ceilingKey(a[0]);
      case "higherKey" -> m.higherKey(a[0]);
      case "lowerEntry" -> m.lowerEntry(a[0]);
      case "floorEntry" -> m.floorEntry(a[0]);
      case "ceilingEntry" -> m.ceilingEntry(a[0]);
      case "higherEntry" -> m.higherEntry(a[0]);
      case "firstEntry" -> m.firstEntry();
      case "lastEntry" -> m.lastEntry();
      case "pollFirstEntry" -> m.pollFirstEntry();
      case "pollLastEntry" -> m.pollLastEntry();
      default -> throw new Error("unknown method " + method);
    };
  }

  static Object onView(Collection c, String method, Object[] a) {
    // An argument "k=v" stands for an entry.
    List list = new ArrayList();
    for (Object x : a) {
      String[] pair = String.valueOf(x).split("=");
      list.add(pair.length == 2 ? new AbstractMap.SimpleEntry(element(pair[0]), element(pair[1])) : x);
    }
    switch (method) {
      case "size": return c.size();
      case "hashCode": return c.hashCode();
      case "toString": return c.stream().map(Oracle::text).toList();
      case "equals": return c.equals(new HashSet(list));
      case "contains": return c.contains(list.get(0));
      case "containsAll": return c.containsAll(list);
      case "add": return c.add(list.get(0));
      case "remove": return c.remove(list.get(0));
      case "removeAll": return c.removeAll(list);
      case "retainAll": return c.retainAll(list);
      case "removeIf": return c.removeIf(list::contains);
      case "clear": c.clear(); return null;
      default: throw new Error("unknown method " + method);
    }
  }

  /** Runs `steps` on one iterator of `target`, and joins their results. A step is "name" or "name:argument...". */
  static Object walk(Object target, Object[] steps) {
    Iterator it = target instanceof IterableMap m ? m.mapIterator() : ((Collection) target).iterator();
    Object[] current = {null};
    List<String> results = new ArrayList<>();
    for (Object step : steps) {
      String[] words = ((String) step).split(":");
      Object[] a = Arrays.stream(words, 1, words.length).map(Oracle::element).toArray();
      results.add(attempt(() -> step(it, current, words[0], a)));
    }
    return String.join(",", results);
  }

  static Object step(Iterator it, Object[] current, String name, Object[] a) {
    switch (name) {
      case "hasNext": return it.hasNext();
      case "next": return current[0] = it.next();
      case "find":
        while (!text(current[0] = it.next()).equals(String.valueOf(a[0]))) continue;
        return current[0];
      case "remove": it.remove(); return null;
      case "hasPrevious": return ((OrderedIterator) it).hasPrevious();
      case "previous": return ((OrderedIterator) it).previous();
      case "reset": ((ResettableIterator) it).reset(); return null;
      case "getKey": return ((MapIterator) it).getKey();
      case "getValue": return ((MapIterator) it).getValue();
      case "setValue": return it instanceof MapIterator m ? m.setValue(a[0]) : ((Map.Entry) current[0]).setValue(a[0]);
      case "put": return root.put(a[0], a[1]);
      default: throw new Error("unknown step " + name);
    }
  }
}
