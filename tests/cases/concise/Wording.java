class Wording {
    int lines, columns;

    // status: exact
    /*@ normal_behavior
      @   {|
      @     requires c == '\r' || c == '\n';
      @     assignable lines;
      @     ensures lines == \java_math(\old(lines) + 1);
      @   also
      @     requires c != '\r' && c != '\n';
      @     assignable columns;
      @     ensures columns == \java_math(\old(columns) + 1);
      @   |}
      @*/
    /*@ code_java_math @*/ void count(char c) {
        if (c == '\r') lines++;
        else if (c == '\n') lines++;
        else columns++;
    }

    // status: exact
    /*@ normal_behavior
      @   ensures \result.equals(word.trim().replace("ough", "off").replace("ph", "f")
      @       .replace("gn", "n").replace("mb", "m").replace("ck", "k").replace("wr", "r"));
      @*/
    static /*@ pure @*/ String spell(String word) {
        return word.trim().replace("ough", "off").replace("ph", "f").replace("gn", "n").replace("mb", "m")
            .replace("ck", "k").replace("wr", "r");
    }

    // status: exact
    /*@ normal_behavior
      @   ensures \result == (c == '\\');
      @*/
    static /*@ pure @*/ boolean isSeparator(char c) {
        return Separators.isOne(c);
    }

    // status: partial
    /*@ normal_behavior
      @   requires offset <= 0 && length == 0;
      @   assignable \nothing;
      @   ensures \result == 0;
      @ also
      @ behavior
      @   requires offset > 0 || length != 0;
      @   assignable \everything;
      @   ensures length == 0 ==> \result == 0;
      @   signals_only java.io.IOException, RuntimeException;
      @*/
    static long copy(java.io.Reader in, long offset, long length) throws java.io.IOException {
        if (offset > 0) in.skip(offset);
        if (length == 0) return 0;
        return in.read();
    }
}

class Separators {
    private static final /*@ spec_public @*/ char WINDOWS = '\\';

    // status: exact
    /*@ normal_behavior
      @   ensures \result == (c == WINDOWS);
      @*/
    static /*@ pure @*/ boolean isOne(char c) {
        return c == WINDOWS;
    }
}
