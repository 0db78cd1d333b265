import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import org.apache.commons.collections4.bidimap.TreeBidiMap;

/** Has Jackson read each line of JSON from jackson.mjs as a Venue, and prints what the Venue then holds. */
public class JacksonOracle {
  public static class Venue {
    public TreeBidiMap<String, Integer> seats;
    public TreeMap<Integer, TreeMap<String, List<TreeBidiMap<Long, String>>>> floors;
  }

  public static void main(String[] ignored) throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    PrintWriter out = new PrintWriter(System.out, false, StandardCharsets.UTF_8);
    ObjectMapper mapper = new ObjectMapper();
    for (String line; (line = in.readLine()) != null; ) {
      try {
        Venue venue = mapper.readValue(line, Venue.class);
        out.println(venue.seats + " " + venue.floors);
      } catch (JsonProcessingException error) {
        out.println(error.getClass().getSimpleName());
      }
    }
    out.flush();
  }
}
