"""What svod says when a value cannot be had, by the reason that the runtime gives."""

from svod.program import Text

MESSAGES = {
    "input": Text("{name} is missing{about}", "не задано {name}{about}"),
    "chart": Text(
        "{name} is missing{about}: read it from {source} in a printed copy{at}",
        "не задано {name}{about}: возьмите его по {source} из печатного экземпляра{at}",
    ),
    "blank": Text("{name} is blank", "в {name} есть пропуск"),
    "given": Text("{name}: {why}", "{name}: {why}"),
    "limit": Text("needs {condition}, but here {numbers}", "требуется {condition}, а здесь {numbers}"),
    "provided": Text(
        "{name} needs {condition}, but here {numbers}", "для {name} требуется {condition}, а здесь {numbers}"
    ),
    "bounds": Text("{name} must be {bounds}, but comes out as {x}", "{name} должно быть {bounds}, а получается {x}"),
    "strict": Text(
        "{name} rests on a {state} item, which --strict refuses{caveat}",
        "{name} опирается на неподтверждённый пункт ({state}), а задан --strict{caveat}",
    ),
    "outside_table": Text(
        "the table for {name} has nothing for {argument} = {x}; it covers {heads}",
        "в таблице для {name} нет значения при {argument} = {x}; она охватывает {heads}",
    ),
    "empty_cell": Text(
        "the table for {name} has an empty cell at {arguments}", "в таблице для {name} пустая ячейка при {arguments}"
    ),
    "outside_line": Text(
        "{name}: {x} lies outside the line, which runs from {start} to {end}",
        "{name}: {x} вне ломаной, заданной от {start} до {end}",
    ),
    "no_rule": Text(
        "no rule for {name} applies: {conditions}", "ни одно правило для {name} не применимо: {conditions}"
    ),
    "no_branch": Text("no branch of {name} applies: {conditions}", "ни одна ветвь {name} не применима: {conditions}"),
    "no_element": Text("{name}: no element meets the condition", "{name}: условию не отвечает ни один элемент"),
    "no_search": Text(
        "{name}: the quantity that it names was not found by a search here",
        "{name}: указанная величина здесь получена не поиском",
    ),
    "conflict": Text(
        "two rules for {name} both apply, {other} and {this}; one must override the other",
        "к {name} применимы сразу два правила, {other} и {this}; одно должно перекрывать другое (overrides)",
    ),
    "divide": Text("{name}: division by zero{numbers}", "{name}: деление на ноль{numbers}"),
    "power": Text(
        "{name}: the power has no real value{numbers}", "{name}: степень не имеет действительного значения{numbers}"
    ),
    "sqrt": Text("{name}: the root of a negative number{numbers}", "{name}: корень из отрицательного числа{numbers}"),
    "logarithm": Text(
        "{name}: the logarithm of zero or less{numbers}", "{name}: логарифм неположительного числа{numbers}"
    ),
    "tangent": Text("{name}: the tangent of a right angle{numbers}", "{name}: тангенс прямого угла{numbers}"),
    "arcsine": Text(
        "{name}: a sine or cosine beyond 1{numbers}", "{name}: синус или косинус по модулю больше 1{numbers}"
    ),
    "direction": Text("{name}: atan2(0, 0) has no direction{numbers}", "{name}: atan2(0, 0) не определён{numbers}"),
    "overflow": Text("{name}: a number is too large{numbers}", "{name}: слишком большое число{numbers}"),
    "index": Text("{name}: there is no element {0} among {1}", "{name}: среди {1} элементов нет элемента {0}"),
    "not_whole": Text("{name}: cannot count to or from {0}", "{name}: предел счёта {0} не целый"),
    "list_length": Text(
        "{name} has {2} elements, but the axis '{0}' has {1}", "в {name} элементов: {2}, а на оси '{0}': {1}"
    ),
    "axis_length": Text(
        "the axis '{0}' would have {1} elements; it can have 1 to {2}",
        "на оси '{0}' было бы элементов: {1}; допустимо от 1 до {2}",
    ),
    "resized_axis": Text(
        "{name}: the axis '{0}' has length {1} inside 'with' and {2} outside, so sum over it inside",
        "{name}: длина оси '{0}' внутри 'with' равна {1}, а снаружи {2}; суммируйте по ней внутри",
    ),
    "uneven_axis": Text(
        "the length of the axis '{0}' cannot differ from trial to trial",
        "длина оси '{0}' не может меняться от пробы к пробе",
    ),
    "short_line": Text("{name}: a line needs two points or more", "{name}: для ломаной нужны хотя бы две точки"),
    "falling_line": Text(
        "{name}: the points of the line are not in rising order", "{name}: точки ломаной идут не по возрастанию"
    ),
    "asymmetric": Text("{name}: the matrix is not symmetric", "{name}: матрица несимметрична"),
    "empty_range": Text("{name}: the range is empty{range}", "{name}: интервал пуст{range}"),
    "no_trial": Text(
        "{name}: no trial is admissible{range}{refusals}", "{name}: нет ни одной допустимой пробы{range}{refusals}"
    ),
    "no_root": Text("{name}: there is no root{range}", "{name}: корня нет{range}"),
    "several_roots": Text(
        "{name}: there are several roots{range}; first_root or last_root says which",
        "{name}: корней несколько{range}; нужный выбирает first_root или last_root",
    ),
    "jump": Text(
        "{name}: the two sides jump past each other and never meet{range}", "{name}: вместо корня разрыв{range}"
    ),
    "no_convergence": Text("{name}: the calculation does not converge{range}", "{name}: расчёт не сходится{range}"),
    "too_long": Text("{name}: the calculation is past the limit on work", "{name}: превышен предел объёма вычислений"),
    "too_large": Text(
        "{name}: the calculation is past the limit on the size of an array", "{name}: превышен предел размера массива"
    ),
    "warning": Text("{condition}, here {numbers}", "{condition}, здесь {numbers}"),
    "unchecked": Text("not checked ({why}): {text}", "не проверено ({why}): {text}"),
    "stale": Text(
        "{name} is given, but rests on {replaced}, which a rule varies; there it is computed instead",
        "{name} задано, но зависит от {replaced}, которое варьируется в расчёте; там оно вычислено заново",
    ),
    "stale_chart": Text(
        "{name} was read for the case itself, but is also used where {replaced} differs",
        "{name} взято для исходных данных, но используется и при другом {replaced}",
    ),
}

AT = Text(", at ", " при ")
IN = Text(" in ", " в ")
FOR_RANGE = Text(" for {} from {} to {}", " при {} от {} до {}")
NEEDED_FOR = Text("; needed for ", "; нужно для ")
SOURCES = {
    "C": Text("chart", "графику"),
    "T": Text("table", "таблице"),
    "F": Text("formula", "формуле"),
    "R": Text("clause", "пункту"),
}
THE_CHART = Text("the chart", "графику")
