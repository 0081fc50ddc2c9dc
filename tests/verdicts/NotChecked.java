public class NotChecked {
    Runnable inLambda() {
        return () -> {
            int k = 3;
            //@ loop_invariant k < 0; // => note "does not check JML"
            while (k > 0) k--;
            //@ assert k == 1; // => note "does not check JML"
        };
    }

    Object inAnonymousClass() {
        return new Object() {
            {
                //@ unreachable; // => note "does not check JML"
            }
        };
    }
}
