/** Fields that carry into each other. */
public class Clock {
    private /*@ spec_public @*/ int hour;
    private /*@ spec_public @*/ int minute;

    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires \java_math(minute + 1) == 60;
      @     assignable minute, hour;
      @     ensures minute == 0;
      @     ensures hour == \java_math((\old(hour) + 1) % 24);
      @   also
      @     requires \java_math(minute + 1) != 60;
      @     assignable minute;
      @     ensures minute == \java_math(\old(minute) + 1);
      @   |}
      @*/
    public /*@ code_java_math @*/ void tick() {
        minute++;
        if (minute == 60) {
            minute = 0;
            hour = (hour + 1) % 24;
        }
    }
}
