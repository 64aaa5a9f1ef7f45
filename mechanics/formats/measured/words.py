"""The words by which headings name a quantity or a unit. All are matched in lower case."""

import re

_SPELLINGS = {
    "mm": "мм millimeter millimeters millimetre millimetres 毫米 公釐 ミリ ミリメートル 밀리미터",
    "cm": "см centimeter centimeters centimetre centimetres zentimeter 厘米 公分 センチ センチメートル 센티미터",
    "um": "µm μm мкм micron microns 微米 ミクロン マイクロメートル 마이크로미터",
    "m": "м meter meters metre metres 米 メートル 미터",
    "in": "inch inches zoll дюйм 英寸 英吋 インチ 인치",
    "mil": "mils thou",
    "n": "н newton newtons 牛 牛顿 牛頓 ニュートン 뉴턴",
    "dan": "",
    "kn": "кн kilonewton kilonewtons 千牛 千牛顿 千牛頓 キロニュートン 킬로뉴턴",
    "lbf": "lb lbs 磅 磅力",
    "kgf": "kg kp кгс кг 公斤 公斤力 千克 千克力 重量キログラム 킬로그램힘",
    "gf": "g gram grams gramm г гс 克 克力",
    "tf": "тс 吨力 噸力",
    "deg": "° degree degrees grad град 度 도",
    "rad": "radian radians рад 弧度 ラジアン 라디안",
}
UNIT_BY_WORD = {word: unit for unit, words in _SPELLINGS.items() for word in (unit, *words.split())}

DEPTH = (
    r"depth|displ|distance|extens|travel|stroke|penetrat|deflect|position|weg\b|tiefe|profond|déplac|desplaz|spostam|przemie"
    r"|głębok|hloubka|глиб|глуб|перемі|переме|深度|位移|行程|变形|變形|深さ|変位|ストローク|깊이|변위"
)
FORCE = (
    r"force|load|kraft|fuerza|forza|carga|obci|siła|síla|зусил|усили|сила|нагруз|навантаж"
    r"|力|载荷|載荷|负荷|負荷|荷重|荷载|하중|힘"
)
ANGLE = r"angle|angolo|[áâ]ngulo|winkel|theta|kąt|úhel|кут|угол|角度|转角|轉角|回転角|각도|회전각"
RADIUS = r"radius|radii|rayon|raggio|promień|poloměr|радіус|радиус|半径|半徑|向径|极径|반경|반지름|^r(\b|_)"
LIFT = r"lift|\brise|hub\b|levée|alzata|wznios|zdvih|підйом|подъ[её]м|升程|揚程|扬程|リフト|리프트|양정"
ROLLER = r"roller|follower|rolle|ролик|滚子|滾子|ローラ|롤러"
X, Y = r"^x(\b|_|[^\x00-\x7f])", r"^y(\b|_|[^\x00-\x7f])"
Z = r"^[dδ]?z(\b|_|[^\x00-\x7f])"
HEIGHT = (
    r"height|uneven|flatness|deviation|höhe|ebenheit|abweichung|hauteur|altura|altezza|wysoko|výška"
    r"|висот|высот|відхил|отклон|нерівн|неровн|高度|高さ|平面度|높이"
)
GAP = r"gap|clearance|feeler|spalt|szczelin|зазор|间隙|間隙|隙間|간극"  # where more may mean lower
SUMMARY = re.compile(
    r"(grand |sub)?(totals?|sum|summe|gesamt|suma|razem|celkem|mean|average|avg|median|mittelwert|średnia|std|stdev"
    r"|(min|max)(imum)?|peak|итого|всего|сумма|среднее|разом|всього|усього|сума|середнє)\b"
    r"|合计|合計|总计|總計|小计|小計|平均|最大|最小|합계|총계|평균|최대|최소"
)
PAGE = re.compile(r"\b(page|seite|strona|strana|página|стор|стр|сторінка|страница)\b|页|頁|ページ|페이지")

# Words that tell a table's code page: only those with letters outside ASCII, and too long to arise by chance.
TELLING_WORDS = re.compile(
    "|".join(
        word
        for word in "|".join((DEPTH, FORCE, ANGLE, RADIUS, LIFT, "obciąż")).split("|")
        if word.isalpha() and not word.isascii() and len(word) > 1
    )
)

_WORD = re.compile(r"[a-zµà-\u052f]+|[^\W\d_a-zµà-\u052f]+|°")
_BRACKETED = re.compile(r"[(\[{<【]([^)\]}>】]*)[)\]}>】]")
_MULTIPLIER_BEFORE = re.compile(r"(\d[\d.,^-]+|10)\s*$")
_POWER_OR_RATE_AFTER = re.compile(r"\s*[/·*^]|\d|\s*[x×]\s*10")
_QUANTITY = re.compile("|".join((DEPTH, FORCE, ANGLE, RADIUS, LIFT, ROLLER, HEIGHT, GAP, X, Y, Z)))
_SAYS_IN = ("in", "en", "im", "w", "v", "в", "у", "unit", "units", "einheit")
_SCALES_A_UNIT = re.compile(
    r"kilo|mega|milli|mi[ck]ro|[cz]enti|de[ckz][ai]|he[ck]to|nano|ten(th)?s?|(hundred|thousand)(th)?s?|к[иі]ло|мега|м[иі][лк]\w*|тис\w*|тыс\w*"
)
_EAST_ASIAN_SCALE = re.compile(r"([十百千万萬兆毫微分厘]|キロ|メガ|ミリ|デカ|킬로|메가|밀리)$")
_JOINS_UNITS = ("/", "·", "*", ".", "-", "")


def _unit_named_by(word: str) -> str:
    """Chinese, Japanese and Korean need no space between a quantity and its unit."""
    if word in UNIT_BY_WORD or word < "\u3000":
        return UNIT_BY_WORD.get(word, "")
    return next((UNIT_BY_WORD[word[at:]] for at in range(len(word) - 1) if word[at:] in UNIT_BY_WORD), "")


def _may_change_the_unit(word: str, unit_word: str, between: str, *, is_name: bool) -> bool:
    """Whether the word before a unit could be a part of it, as in “k N”. A heading's first word is its name."""
    if f"{word}{unit_word}" in UNIT_BY_WORD or _SCALES_A_UNIT.fullmatch(word) or _EAST_ASIAN_SCALE.search(word):
        return not between.strip(" -–_.·")
    is_understood = is_name or word in _SAYS_IN or _QUANTITY.search(word) or word == unit_word
    return not (is_understood or between.strip(" -–_.·"))


def _has_a_scale_in_it(word: str) -> bool:
    """As in 荷重万牛, where no space parts the number from the unit."""
    starts = (at for at in range(len(word)) if word[at:] in UNIT_BY_WORD)
    return bool(_EAST_ASIAN_SCALE.search(word[: next(starts, 0)]))


def _last_unit(text: str, *, is_bracketed: bool = False) -> str | None:
    """None if there is no unit; empty if it is only a part of one, as in N/mm, 0.01 mm or kilo-newtons."""
    words = list(_WORD.finditer(text))
    for index, word in reversed(list(enumerate(words))):
        unit, after = _unit_named_by(word[0]), text[word.end() :]
        if not unit or (word[0] == "in" and after.strip(" .)]")):
            continue
        before = words[index - 1] if index else None
        follows_a_unit = (
            before is not None
            and before[0] != "in"
            and UNIT_BY_WORD.get(before[0], unit) != unit
            and text[before.end() : word.start()].strip() in _JOINS_UNITS
        )
        is_changed = before is not None and _may_change_the_unit(
            before[0], word[0], text[before.end() : word.start()], is_name=index == 1 and not is_bracketed
        )
        if is_changed or _has_a_scale_in_it(word[0]):
            return ""
        if follows_a_unit or _POWER_OR_RATE_AFTER.match(after) or _MULTIPLIER_BEFORE.search(text[: word.start()]):
            return ""
        return "" if text[: word.start()].endswith(f"{word[0]}/") else unit
    return None


def unit_in_heading(heading: str) -> str:
    """A unit in brackets goes first, and then the last one.

    >>> [unit_in_heading(text) for text in ("Weg in cm", "Depth in", "Weg in Fuß", "Rate (N/mm)", "荷重kN")]
    ['cm', 'in', '', '', 'kn']
    """
    text = heading.lower()
    if re.search(r"[x×*]\s*10|10\s*\^", text):
        return ""
    found = (*(_last_unit(part, is_bracketed=True) for part in reversed(_BRACKETED.findall(text))), _last_unit(text))
    return next((unit for unit in found if unit is not None), "")


def is_unit(cell: str) -> bool:
    return cell.lower().strip("()[]") in UNIT_BY_WORD
