"""Two players roll two dice each. A double earns a bonus roll."""
import random

random.seed(7)


def take_turn(player):
    print(f"Player {player}, your turn")
    first_die = random.randint(1, 6)
    second_die = random.randint(1, 6)
    total = first_die + second_die
    if first_die == second_die:
        total += random.randint(1, 6)
    print("You scored", total)
    return total


first_total = take_turn(1)
second_total = take_turn(2)

if first_total == second_total:
    print("A draw")
else:
    print("Player", 1 if first_total > second_total else 2, "wins")
