// expect: compile
public class Broken {
    /*@ public normal_behavior ensures true; @*/
    static int illTyped() { return "text"; }
}
