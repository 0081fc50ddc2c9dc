import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** JDK code calls the methods that a subclass overrides, so its facts may not hold there. */
public class Hooks {
    static /*@ spec_public @*/ int calls;

    static class Dice extends Random {
        /*@ also
          @ protected normal_behavior
          @   assignable calls;
          @   ensures calls == \java_math(\old(calls) + 1);
          @   ensures \result == 0;
          @*/
        @Override
        protected /*@ code_java_math @*/ int next(int bits) {
            calls++;
            return 0;
        }

        /*@ behavior
          @   assignable \everything;
          @   ensures \result == \java_math(calls - \old(calls));
          @   signals_only RuntimeException;
          @*/
        /*@ code_java_math @*/ int roll() {
            int before = calls;
            nextInt(6);
            return calls - before;
        }
    }

    static class Seeded extends Random {
        /*@ spec_public @*/ long seed;

        /*@ behavior
          @   assignable \everything;
          @   signals_only RuntimeException;
          @*/
        Seeded() {
            super(5L);
        }

        /*@ also
          @ public normal_behavior
          @   assignable seed;
          @   ensures seed == value;
          @*/
        @Override
        public void setSeed(long value) {
            seed = value;
        }
    }

    static class Letters extends AbstractList<String> {
        /*@ also
          @ public normal_behavior
          @   assignable calls;
          @   ensures calls == \java_math(\old(calls) + 1);
          @   ensures \result == "a";
          @*/
        @Override
        public /*@ code_java_math @*/ String get(int i) {
            calls++;
            return "a";
        }

        /*@ also
          @ public normal_behavior
          @   ensures \result == 1;
          @*/
        @Override
        public /*@ pure @*/ int size() {
            return 1;
        }
    }

    static class Forgetful extends LinkedHashMap<String, String> {
        /*@ also
          @ protected normal_behavior
          @   ensures \result;
          @*/
        @Override
        protected /*@ pure @*/ boolean removeEldestEntry(Map.Entry<String, String> eldest) {
            return true;
        }

        /*@ behavior
          @   assignable \everything;
          @   ensures \result == containsKey(key);
          @   signals_only RuntimeException;
          @*/
        boolean store(String key) {
            put(key, key);
            return containsKey(key);
        }

        // Only `put` calls the override.
        /*@ normal_behavior
          @   ensures \result == containsKey(key);
          @*/
        /*@ pure @*/ boolean has(String key) {
            return containsKey(key);
        }
    }

    /*@ behavior
      @   assignable \everything;
      @   ensures \result == calls;
      @   signals_only RuntimeException;
      @*/
    static int throughInterface(List<String> list) {
        calls = 0;
        list.contains("a");
        return calls;
    }

    /*@ behavior
      @   assignable \everything;
      @   ensures \result == calls;
      @   signals_only RuntimeException;
      @   diverges true;
      @*/
    static int inLoop(Letters letters) {
        calls = 0;
        for (/*@ nullable @*/ String letter : letters) {}
        return calls;
    }

    /*@ behavior
      @   assignable \everything;
      @   ensures \result >= 0;
      @   signals_only RuntimeException;
      @*/
    static int anonymous() {
        ArrayDeque<String> queue = new ArrayDeque<>() {
            /*@ also
              @ public normal_behavior
              @   assignable \nothing;
              @*/
            @Override
            public /*@ pure @*/ void addLast(String item) {}
        };
        queue.add("a");
        return queue.size();
    }

    // No class here extends `ArrayList`.
    /*@ normal_behavior
      @   ensures \result == list.contains("a");
      @*/
    static /*@ pure @*/ boolean unaffected(ArrayList<String> list) {
        return list.contains("a");
    }
}
