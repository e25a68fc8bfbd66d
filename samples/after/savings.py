"""Shows how a savings account grows over five years."""

balance = 1000.0
rate = 0.04
deposit = 250

for year in range(1, 6):
    balance = balance * (1 + rate) + deposit
    print("Year", year, "ends with", round(balance, 2))

print(f"Interest earned: {balance - 1000 - 5 * deposit:.2f}")
