int groups(int people, int size) {
  if (size > 0 && people % size == 0) {
    return people / size;
  }
  return 0;
}
