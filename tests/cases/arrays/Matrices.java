/** Rows are arrays of their own, and two rows may be one. */
public class Matrices {
    public static int cell(int[][] m, int row, int column) {
        return m[row][column];
    }

    public static int sharedRow(int[][] m) {
        m[0][0] = 1;
        m[1][0] = 2;
        return m[0][0];
    }

    public static int[][] grid(byte rows, byte columns) {
        return new int[rows][columns];
    }

    public static int freshRows() {
        int[][] m = new int[2][2];
        m[0][0] = 1;
        m[1][0] = 2;
        return m[0][0];
    }
}
