int points(char medal) {
  int points = 0;
  switch (medal) {
    case 'G':
      points += 2;
    case 'S':
      points += 1;
      break;
    default:
      points = -1;
  }
  return points;
}
