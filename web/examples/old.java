class Cell {
  private int value;

  public int replace(int next) {
    int was = value;
    value = next;
    return was;
  }
}
