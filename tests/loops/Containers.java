import java.util.List;

/** Loops inside small classes, over fields, objects and lists. */
public class Containers {
    public static class Item {
        public int price;
        public boolean sold;
    }

    private int[] data = new int[10];
    private int size;

    public boolean has(int x) {
        for (int i = 0; i < size; i++) {
            if (data[i] == x) return true;
        }
        return false;
    }

    public void clear() {
        for (int i = 0; i < data.length; i++) data[i] = 0;
        size = 0;
    }

    public void removeAt(int index) {
        if (index < 0 || index >= size || size > data.length) throw new IndexOutOfBoundsException();
        for (int i = index; i < size - 1; i++) data[i] = data[i + 1];
        size--;
    }

    public static int takings(Item[] items) {
        int takings = 0;
        for (Item item : items) {
            if (item.sold) takings += item.price;
        }
        return takings;
    }

    public static void sellAll(Item[] items) {
        for (Item item : items) item.sold = true;
    }

    public static int position(List<String> words, String word) {
        for (int i = 0; i < words.size(); i++) {
            if (word.equals(words.get(i))) return i;
        }
        return -1;
    }
}
