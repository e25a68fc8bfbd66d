"""Two players roll two dice each. A double earns a bonus roll."""
import random

random.seed(7)

print("Player 1, your turn")
first_die = random.randint(1, 6)
second_die = random.randint(1, 6)
first_total = first_die + second_die
if first_die == second_die:
    first_total += random.randint(1, 6)
print("You scored", first_total)

print("Player 2, your turn")
first_die = random.randint(1, 6)
second_die = random.randint(1, 6)
second_total = first_die + second_die
if first_die == second_die:
    second_total += random.randint(1, 6)
print("You scored", second_total)

if first_total == second_total:
    print("A draw")
else:
    print("Player", 1 if first_total > second_total else 2, "wins")
