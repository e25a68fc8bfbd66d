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


def print_summary(days):
    total = 0
    peak = days[0]
    for day in days:
        total = total + day["temperature"]
        if day["temperature"] > peak["temperature"]:
            peak = day
    print("Mean temperature:", round(total / len(days), 1))
    print("Highest on", peak["name"])

    total = 0
    peak = days[0]
    for day in days:
        total = total + day["rain"]
        if day["rain"] > peak["rain"]:
            peak = day
    print("Mean rain:", round(total / len(days), 1))
    print("Highest on", peak["name"])

    total = 0
    peak = days[0]
    for day in days:
        total = total + day["wind"]
        if day["wind"] > peak["wind"]:
            peak = day
    print("Mean wind:", round(total / len(days), 1))
    print("Highest on", peak["name"])


def print_alerts(days):
    hot = []
    for day in days:
        if day["temperature"] > 30:
            hot.append(day["name"])
    if len(hot) > 0:
        print("Too hot:", ", ".join(hot))

    wet = []
    for day in days:
        if day["rain"] > 20:
            wet.append(day["name"])
    if len(wet) > 0:
        print("Too wet:", ", ".join(wet))

    windy = []
    for day in days:
        if day["wind"] > 60:
            windy.append(day["name"])
    if len(windy) > 0:
        print("Too windy:", ", ".join(windy))


if __name__ == "__main__":
    week = read_days("week.txt")
    print_summary(week)
    print_alerts(week)
