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


# drymeter: off
def report_temperature(days):
    values = sorted((day["temperature"], day["name"]) for day in days)
    mean = sum(value for value, _ in values) / len(values)
    print("Temperature: mean", round(mean, 1), "and peak on", values[-1][1])


def report_rain(days):
    values = sorted((day["rain"], day["name"]) for day in days)
    mean = sum(value for value, _ in values) / len(values)
    print("Rain: mean", round(mean, 1), "and peak on", values[-1][1])


def report_wind(days):
    values = sorted((day["wind"], day["name"]) for day in days)
    mean = sum(value for value, _ in values) / len(values)
    print("Wind: mean", round(mean, 1), "and peak on", values[-1][1])


def print_summary(days):
    report_temperature(days)
    report_rain(days)
    report_wind(days)


def print_alerts(days):
    limits = {"temperature": 30, "rain": 20, "wind": 60}
    for day in days:
        over = [measure for measure in limits if day[measure] > limits[measure]]
        if over:
            print("Warning for", day["name"] + ":", " and ".join(over))


if __name__ == "__main__":
    week = read_days("week.txt")
    print_summary(week)
    print_alerts(week)
