"""What a report says in its own words."""

from __future__ import annotations

from svod.present.vocabulary import SAID
from svod.program import Text

_WORDS = SAID | {
    # In formulas
    "true": Text("yes", "да"),
    "false": Text("no", "нет"),
    "and": Text("and", "и"),
    "or": Text("or", "или"),
    "not": Text("not", "не"),
    "if": Text("if", "при"),
    "otherwise": Text("otherwise", "иначе"),
    "at": Text("at", "при"),
    "is_given": Text("is given", "задано"),
    "not_given": Text("is not given", "не задано"),
    "exists": Text("defined", "определено"),
    "table": Text("table", "табл."),
    "winner": Text("as found for", "из поиска"),
    "mean": Text("mean", "среднее"),
    "first": Text("first", "первое"),
    "last": Text("last", "последнее"),
    "count": Text("count", "число"),
    "any": Text("any", "хотя бы одно"),
    "all": Text("all", "все"),
    "previous": Text("previous", "предыдущее"),
    "interpolate": Text("interpolate", "интерполяция"),
    "slope": Text("slope", "уклон"),
    "area": Text("area", "площадь"),
    "root": Text("root", "корень"),
    "first_root": Text("first root", "первый корень"),
    "last_root": Text("last root", "последний корень"),
    "eigenvalues": Text("eigenvalues", "собств. значения"),
    "eigenvectors": Text("eigenvectors", "собств. векторы"),
    # The opening
    "note_title": Text("Calculation note", "Расчётная записка"),
    "rules_title": Text("The rules, for proof-reading", "Правила для сверки с изданием"),
    "all_hold": Text("All checks hold.", "Все проверки выполнены."),
    "asked_hold": Text("The checks asked for hold.", "Запрошенные проверки выполнены."),
    "some_fail": Text("CHECKS FAIL: {} of {}.", "ПРОВЕРКИ НЕ ВЫПОЛНЕНЫ: {} из {}."),
    "no_checks": Text("Calculated. No check was made.", "Расчёт выполнен. Проверки не проводились."),
    "nothing": Text("NO RESULT: nothing applies to this case.", "НЕТ РЕЗУЛЬТАТА: к этому случаю ничто не применимо."),
    "is_missing": Text("INCOMPLETE: inputs are missing.", "РАСЧЁТ НЕПОЛНЫЙ: не хватает исходных данных."),
    "is_invalid": Text("INCOMPLETE: an input or a rule is invalid.", "РАСЧЁТ НЕПОЛНЫЙ: ошибка в данных или правилах."),
    "is_out_of_scope": Text(
        "OUT OF SCOPE: the rules do not cover this case.", "ВНЕ ОБЛАСТИ ПРИМЕНЕНИЯ: правила не охватывают этот случай."
    ),
    "is_undefined": Text("INCOMPLETE: a value is undefined.", "РАСЧЁТ НЕПОЛНЫЙ: значение не определено."),
    "is_not_applicable": Text(
        "INCOMPLETE: a result that was asked for does not apply.", "РАСЧЁТ НЕПОЛНЫЙ: запрошенная величина не применима."
    ),
    "greatest": Text("The greatest utilisation is {}.", "Наибольший коэффициент использования {}."),
    "not_asked": Text("Checks that were not asked for: {}.", "Проверки, которые не запрашивались: {}."),
    "rests_on": Text("Unconfirmed items relied on: {}. See ", "Использовано неподтверждённых пунктов: {}. См. "),
    "section": Text("section {}", "раздел {}"),
    "summary": Text("Conclusion", "Заключение"),
    "check": Text("Check", "Проверка"),
    "condition": Text("Condition", "Условие"),
    "used": Text("Utilisation", "Использование"),
    "verdict": Text("Verdict", "Итог"),
    "result": Text("Result", "Результат"),
    "quantity": Text("Quantity", "Величина"),
    "symbol": Text("Symbol", "Обозначение"),
    "name": Text("Name in a case", "Имя в данных"),
    "value": Text("Value", "Значение"),
    "source": Text("Source", "Источник"),
    "none": Text("no value", "нет значения"),
    "in_table": Text("in the table", "в таблице"),
    "figure": Text("Figure {}", "Рисунок {}"),
    "read_here": Text("read for this case", "принято в расчёте"),
    # Inputs
    "inputs": Text("Inputs", "Исходные данные"),
    "instead": Text("given instead of computed", "задано вместо расчёта"),
    "read": Text("read from {} in a printed copy", "по {} из печатного экземпляра"),
    "chart": Text("the chart", "графику"),
    "unused": Text("not used", "не использовано"),
    # The working
    "working": Text("Working", "Расчёт"),
    "how": Text(
        "The steps follow the order of the clauses. In a source, F is a formula, T a table, C a chart and R a rule in "
        "the text. Values are computed in full and shown to four digits; a number put into a formula carries as many "
        "more as that line needs.",
        "Шаги идут в порядке пунктов нормы. В ссылках F — формула, T — таблица, C — график, R — правило в тексте. "
        "Значения вычислены без округления и показаны с четырьмя значащими цифрами; в подстановках цифр больше там, "
        "где этого требует результат.",
    ),
    "copy": Text(
        "Elsewhere, the symbols of this part have the index “{}”.", "Вне этой части её величины имеют индекс «{}»."
    ),
    "handed": Text("Values taken for this part", "Значения, принятые для этой части"),
    "again": Text("Step {}, with other values", "Шаг {} при других значениях"),
    "again_in": Text("Worked with these values in ", "Расчёт при этих значениях: "),
    "set": Text(
        "Values set here; all that is not worked again stays as before: ", "Здесь принято (остальное без изменений): "
    ),
    "varies": Text("varies", "переменная"),
    "limit": Text("Limit of application", "Условие применимости"),
    "met": Text("met", "выполнено"),
    "not_met": Text("NOT MET", "НЕ ВЫПОЛНЕНО"),
    "since": Text("Since ", "Так как "),
    "auxiliary": Text("Intermediate value", "Вспомогательная величина"),
    "is_root": Text("This is the value of ", "Это значение "),
    "is_first_root": Text("This is the lowest value of ", "Это наименьшее значение "),
    "is_last_root": Text("This is the highest value of ", "Это наибольшее значение "),
    "such_that": Text(" at which", ", при котором"),
    "sides": Text("There the two sides are:", "При этом левая и правая части:"),
    "other_cells": Text(" Those with no weight serve other elements.", " Ячейки без веса — для других элементов."),
    "now": Text("Here ", "Здесь "),
    "taken": Text("Taken at ", "Взято при "),
    "continued": Text(", continued", ", продолжение"),
    "long_series": Text("The long series of this working", "Длинные ряды этого расчёта"),
    "governs": Text(", which governs", " (определяющий элемент)"),
    "where": Text("where", "где"),
    "here": Text("With ", "При "),
    "clause_n": Text("Clause {}", "Пункт {}"),
    "provided": Text("provided", "при условии"),
    "when": Text("When ", "Если "),
    "overrides": Text("Overrides {}.", "Перекрывает {}."),
    "empirical": Text("Empirical formula: ", "Эмпирическая формула: "),
    "in": Text(" in {}", " в {}"),
    "result_in": Text("the result in {}", "результат в {}"),
    "for": Text("For ", "Для "),
    "likewise": Text("; likewise for {}", "; аналогично для {}"),
    "the_rest": Text("the rest", "остальных"),
    "constant": Text("; the result is the same for all", "; результат одинаков для всех"),
    "later": Text("Worked further on: ", "Вычислено далее: "),
    "step_n": Text("step\xa0{}", "шаг\xa0{}"),
    "term": Text("In the term for ", "В члене при "),
    "terms": Text("term {}", "член {}"),
    "all_terms": Text("All are in the table, in the column “{}”.", "Все члены — в таблице, в столбце «{}»."),
    "others": Text("others", "других"),
    "more_routes": Text("The other elements are in the table.", "Остальные элементы — в таблице."),
    "unchecked": Text("Not checked: a value is absent.", "Не проверено: нет значения."),
    "refused": Text("A limit refuses this value.", "Значение отклонено условием применимости."),
    "no_working": Text("Nothing could be worked out.", "Ничего вычислить не удалось."),
    "by_columns": Text(", with a column for each ", ", по столбцам — "),
    "columns_cut": Text(
        "Of {} columns, the first and last {} are shown.", "Из {} столбцов даны первые и последние {}."
    ),
    "was": Text("({}; was {})", "({}; было {})"),
    "the_rest_of_it": Text("Working and basis", "Расчёт и основания"),
    "cells": Text("Cells read at ", "Ячейки таблицы при "),
    "cell": Text("Cell", "Ячейка"),
    "weight": Text("Weight", "Вес"),
    "held": Text("past the end of the table, its last value is kept", "за краем таблицы сохранено крайнее значение"),
    "extrapolated": Text("extrapolated", "экстраполяция"),
    "numerically": Text("Found numerically for ", "Найдено численно для "),
    "found_at": Text(", at ", ", при "),
    "trials": Text(" ({} trials)", " (проб: {})"),
    "skipped": Text(" Trials refused under {} were skipped.", " Пробы, отклонённые по {}, пропущены."),
    "rows_cut": Text("Of {} rows, the first and last {} are shown.", "Из {} строк показаны первые и последние {}."),
    "dependencies": Text("Dependencies", "Зависимости"),
    "legend": Text(
        "Each value rests on those above it. Grey: inputs. Heavy outline: results and checks. "
        "Point at a value to see its links, and click it to go to its step.",
        "Каждая величина зависит от расположенных выше. Серые — исходные данные, в жирной рамке — результаты и "
        "проверки. Наведите указатель, чтобы увидеть связи; щёлкните, чтобы перейти к шагу.",
    ),
    # The close
    "basis": Text("Basis", "Основания расчёта"),
    "unconfirmed_items": Text("Unconfirmed items relied on", "Использованные неподтверждённые пункты"),
    "all_confirmed": Text("None.", "Нет."),
    "kinds": Text(
        "A substitute stands in for a lost chart or table; a recalled item was filled from memory; “ours” is a choice "
        "made where the norm is silent.",
        "«Замена» стоит на месте утраченного графика или таблицы; «по памяти» — пункт восстановлен без источника; "
        "«наш выбор» сделан там, где норма молчит.",
    ),
    "item": Text("Item", "Пункт"),
    "state": Text("State", "Состояние"),
    "caveat": Text("Caveat", "Оговорка"),
    "notes": Text("Notes", "Примечания"),
    "standing": Text("Standing of the norm", "Статус нормы"),
    "verified_items": Text("Items compared with a printed copy", "Пункты, сверенные с печатным экземпляром"),
    "record": Text("Record", "Сведения о расчёте"),
    "module": Text("Module", "Модуль"),
    "amendments": Text("Amendments", "Изменения"),
    "no_amendments": Text("none", "нет"),
    "as_of": Text("Rules as of", "Правила на дату"),
    "written": Text("Written on", "Дата записки"),
    "digest": Text("Digest of the rules", "Отпечаток правил"),
    "program": Text("Program", "Программа"),
    "replaces": Text("Replaces: {}", "Заменяет: {}"),
    # The rules
    "rules": Text("Rules", "Правила"),
    "basis_of_rules": Text("Basis", "Основания"),
    "states": Text(
        "F is a formula, T a table, C a chart and R a rule in the text. An item is clear (legible), recovered "
        "(damaged, but confirmed), recalled (from memory), a substitute (theory stands in), lost (read from a "
        "printed copy) or verified (compared with one); “ours” is a choice made where the norm is silent.",
        "F — формула, T — таблица, C — график, R — правило в тексте. Пункт читается, восстановлен (повреждён, но "
        "подтверждён), взят по памяти, заменён теорией, утрачен (берётся из печатного экземпляра) или сверен с ним; "
        "«наш выбор» сделан там, где норма молчит.",
    ),
    "read_at": Text("read at ", "при "),
    "if_not_given": Text("Unless the case gives it.", "Если не задано в исходных данных."),
    "too_many_cells": Text("The table has {} cells: see its file.", "В таблице ячеек: {}; см. её файл."),
    "takes": Text("Unit and range", "Единица и пределы"),
    "integer": Text("a whole number", "целое"),
    "over": Text("for each {}", "для каждого {}"),
    "bears_on": Text("Bears on: ", "Относится к: "),
    "warn_if": Text("Warning if", "Предупреждение, если"),
    "function": Text("Function", "Функция"),
    "axis": Text("Number of elements", "Число элементов"),
    "exact": Text("listed values only", "только указанные значения"),
    "bands": Text("by ranges", "по интервалам"),
    "linear": Text("linear interpolation", "линейная интерполяция"),
    "log": Text("interpolation in the logarithm", "интерполяция по логарифму"),
    "hold_below": Text("held below", "ниже — крайнее значение"),
    "hold_above": Text("held above", "выше — крайнее значение"),
    "extrapolate_below": Text("extrapolated below", "ниже — экстраполяция"),
    "extrapolate_above": Text("extrapolated above", "выше — экстраполяция"),
    "log_cells": Text("the logarithm of the cells is interpolated", "интерполируется логарифм значений"),
    "cells_in": Text("cells in {}", "значения в {}"),
}


class Words:
    def __init__(self, lang: str) -> None:
        self.lang = lang

    def __call__(self, key: str, *values: object) -> str:
        return _WORDS[key].say(self.lang).format(*values)

    def cite(self, ref: str | None, clause: str | None) -> str:
        parts = [f"[{ref}]"] * bool(ref) + [f"{self('clause')} {clause}"] * bool(clause)
        return ", ".join(part.replace(" ", "\xa0") for part in parts)

    def decimal(self, text: str) -> str:
        return text.replace(".", ",") if self.lang == "ru" else text
