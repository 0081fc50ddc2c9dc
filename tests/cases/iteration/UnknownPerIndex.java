/** What a caller cannot name in a callee's range of elements may still differ from one index to the next. */
public class UnknownPerIndex {
    /*@ normal_behavior
      @   requires marks.length <= words.length;
      @   assignable marks[*];
      @   ensures (\forall int k; 0 <= k && k < marks.length; marks[k] == (words[k] == word));
      @ also
      @ exceptional_behavior
      @   requires marks.length > words.length;
      @   assignable marks[0 .. words.length - 1];
      @   signals_only ArrayIndexOutOfBoundsException;
      @   signals (ArrayIndexOutOfBoundsException e) (\forall int k; 0 <= k && k < words.length;
      @       marks[k] == (words[k] == word));
      @*/
    static void mark(String[] words, String word, boolean[] marks) {
        //@ loop_invariant 0 <= i && i <= marks.length;
        //@ loop_invariant i <= words.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < marks.length;
        //@     marks[k] == (k < i ? words[k] == word : (boolean) \old(marks[k])));
        //@ decreases marks.length - i;
        for (int i = 0; i < marks.length; i++) marks[i] = words[i] == word;
    }

    //@@ requires words.length == 2 && marks.length == 2;
    /*@ also
      @ normal_behavior
      @   requires words.length == 2 && marks.length == 2;
      @   assignable marks[*];
      @*/
    static boolean firstTwoAgree(String[] words, String word, boolean[] marks) {
        mark(words, word.trim(), marks);
        return marks[0] == marks[1];
    }
}
