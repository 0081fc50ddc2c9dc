/** Fields that carry into each other. */
public class Clock {
    private int hour;
    private int minute;

    // status: exact
    public void tick() {
        minute++;
        if (minute == 60) {
            minute = 0;
            hour = (hour + 1) % 24;
        }
    }
}
