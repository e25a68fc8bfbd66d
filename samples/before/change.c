/* Pays out change in as few coins as possible. */
#include <stdio.h>

int main(void) {
    int cents = 289;
    int coins = 0;

    printf("%d x %d cents\n", cents / 100, 100);
    coins += cents / 100;
    cents = cents % 100;

    printf("%d x %d cents\n", cents / 25, 25);
    coins += cents / 25;
    cents = cents % 25;

    printf("%d x %d cents\n", cents / 10, 10);
    coins += cents / 10;
    cents = cents % 10;

    printf("%d x %d cents\n", cents / 5, 5);
    coins += cents / 5;
    cents = cents % 5;

    printf("%d pennies, and %d coins in all\n", cents, coins + cents);
    return 0;
}
