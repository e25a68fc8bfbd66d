"""Shows how a savings account grows over five years."""

balance = 1000.0
rate = 0.04
deposit = 250

balance = balance * (1 + rate) + deposit
print("Year", 1, "ends with", round(balance, 2))
balance = balance * (1 + rate) + deposit
print("Year", 2, "ends with", round(balance, 2))
balance = balance * (1 + rate) + deposit
print("Year", 3, "ends with", round(balance, 2))
balance = balance * (1 + rate) + deposit
print("Year", 4, "ends with", round(balance, 2))
balance = balance * (1 + rate) + deposit
print("Year", 5, "ends with", round(balance, 2))

print(f"Interest earned: {balance - 1000 - 5 * deposit:.2f}")
