export const NEW_COMPUTER_MODERN_NOTICE =
  'Made from New Computer Modern, by Antonis Tsolomitis. GUST Font License: LICENSE-new-computer-modern.txt'
