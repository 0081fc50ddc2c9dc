class Account {
  private int balance;

  public void withdraw(int amount) {
    if (amount <= 0 || amount > balance)
      throw new IllegalArgumentException();
    balance -= amount;
  }
}
