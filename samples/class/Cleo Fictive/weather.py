"""Weather log. Finish the two functions marked TODO."""


def read_days(path):
    """Each line of the file holds a name, a temperature, a rainfall and a wind speed."""
    days = []
    with open(path, encoding="utf-8") as lines:
        for line in lines:
            name, *readings = line.split()
            temperature, rain, wind = map(float, readings)
            days.append({"name": name, "temperature": temperature, "rain": rain, "wind": wind})
    return days


def describe(days, measure, unit):
    values = [day[measure] for day in days]
    mean = sum(values) / len(values)
    peak = days[values.index(max(values))]
    return f"{measure:<12}{mean:6.1f} {unit:<5} peak on {peak['name']}"


def print_summary(days):
    if not days:
        print("The log is empty.")
        return
    units = {"temperature": "°C", "rain": "mm", "wind": "km/h"}
    print("\n".join(describe(days, measure, unit) for measure, unit in units.items()))


def print_alerts(days):
    alerts = 0
    for day in days:
        if day["temperature"] > 30:
            excess = day["temperature"] - 30
            print(day["name"], "is over the heat limit by", round(excess, 1))
            alerts += 1
        if day["rain"] > 20:
            excess = day["rain"] - 20
            print(day["name"], "is over the rain limit by", round(excess, 1))
            alerts += 1
        if day["wind"] > 60:
            excess = day["wind"] - 60
            print(day["name"], "is over the wind limit by", round(excess, 1))
            alerts += 1
    print(alerts, "alerts this week")


if __name__ == "__main__":
    week = read_days("week.txt")
    print_summary(week)
    print_alerts(week)
