package farspec.input;

import java.util.List;
import java.util.SplittableRandom;

/** Seeded choices. */
public final class Dice {
    private final SplittableRandom random;

    public Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    public int between(int low, int high) {
        return low + below(high - low + 1);
    }

    public boolean percent(int chance) {
        return below(100) < chance;
    }

    public long bits() {
        return random.nextLong();
    }

    public <T> T pick(List<? extends T> choices) {
        return choices.get(below(choices.size()));
    }

    public String pick(String... choices) {
        return choices[below(choices.length)];
    }
}
