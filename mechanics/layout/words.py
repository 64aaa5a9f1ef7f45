"""What a layer's or a spot colour's name says of its lines, in the die trade's words."""

import re
import unicodedata
from functools import cache

# Patterns for whole words, a line for each: English; German and Dutch; French, Spanish and Italian; Polish;
# Ukrainian and Russian. A space stands for any break between two words, or for none.
_WORDS = {
    "ignore": (
        r"bleeds?|sheets?|texts?|dims?|dimension\w*|annot\w*|defpoints|hatch\w*|print(s|ed|ing)?|titles?( block)?",
        r"frames?|borders?|notes?|grain|flutes?|marks?|crop marks?|registration|(?<!cutter\s)guides?|legend|art work|glue|varnish",
        r"safe(ty)?|margins?|construction|(no|not|non) cut(ting)?|info",
        r"(an|be)schnitt\w*|(druck)?bogen|bemassung\w*|masse?|texte|rahmen|druck|beschriftung|hilfs|\w+marken?",
        r"laufrichtung|afloop|vel|tekst|maten|maatvoering|bemating|kader|snijtekens",
        r"fonds? perdus?|feuille|cotes?|cotations?|cadre|cartouche|impression|reperes?",
        r"sangrado|sangre|sangria|demasia|pliego|hoja|textos?|cotas?|medidas|marco|marcas|impresion",
        r"abbondanz[ae]|foglio|test[oi]|quot[ae]|quotatura|misure|cornice|stampa|crocini",
        r"spady?|arkusz\w*|wymiar\w*|ramka|opisy?|druk",
        r"р[оа]зм[іе]р\w*|вил[іь]о?т\w*|вылет\w*|аркуш\w*|лист[аы]?|текст\w*|рамк[аи]|друк|печать|м[іе]тки|напис\w*",
    ),
    # These take force, but how much is not known.
    "unknown": (
        r"(half|kiss|partial) cut(s|ting)?|zipper|scor(e|es|ing)|emboss\w*",
        r"ritz(e|en|ung)?|anstanz\w*|prag(en|ung)",
        r"mi chair|demi coupe|medio corte|semi corte|mezzo taglio",
        r"nacinanie|naciecie",
        r"надс[іе]ч\w*|надр[іе]з\w*|рицовк\w*",
    ),
    "perforation": (r"perfs?|perfo|perfor(at|ac|ad|az|ier|eer|er|ow)\w*|perf cut\w*|trepado|перф|перфор\w*",),
    "crease": (
        r"creas(e|es|ed|ing)|fold(s|ed|ing)?|bends?",
        r"rill(e|en|er|ung|ungen)?|falz(e|en|ung)?|nut(en|ung)|ril|vouw(en)?",
        r"rain(age|ages|ure|ures|ant|eur)|refoul(age|eur)|plis?|pliage|pliures?",
        r"hendid[ou]\w*|pliegues?|plegado|doblez|dobleces|cordon(e|i|atura|ature)|piega(tura)?|pieghe",
        r"^big$|big(i|a|owani[ea]|owania|ujac\w+)|z[a]?gieci[ea]",
        r"б[иі]г(и|а|ов\w*|ув\w*)?|згин\w*|сгиб\w*|фальц\w*",
    ),
    "cut": (
        r"cut(s|ting|ter)?|(thru|through|die) cut(s|ting)?|cut outs?|knife|knives|blades?",
        r"schneid(e|en)?|schnitte?|messer|snij(den)?|snede|mes",
        r"coupes?|coupant|cortes?|cuchillas?|tagli[o]?",
        r"cieci[ea]|tnac\w+|noze?",
        r"р[еі]з(ы|и|а|у|ка|ки|ання)?|ніж|ножі|ножи?",
    ),
    # The whole die goes by these names too, folds and all.
    "die": (
        r"dies?|outlines?|contours?|keylines?",
        r"stanz(e|en|ung|form)?|kontur(en|y)?|stans(en|vorm|mes)?",
        r"decoupes?|troquel(ado)?|suaje|contorno|fustell(a|e|atura)",
        r"wykrojnik\w*|wykroj",
        r"контур\w*|штанц\w*|вис[іе]чк\w*|высечк\w*|в[иы]рубк\w*",
    ),
}
# Chinese and Japanese put no break between words.
_SIGNS = {
    "ignore": "出血|尺寸|标注|標註|文字|文本|图框|圖框|纸张|紙張|印刷|塗り?足し|寸法|テキスト|用紙|図枠|トンボ|注記",
    "unknown": "半切|半穿|半断|半斷|ハーフカット|ジッパー",
    "perforation": "[齿齒][线線刀]|[针針]孔|撕裂|点线刀|ミシン",
    "crease": "[压壓][痕线線]|[折摺][痕线線叠り]|[山谷]折|罫|筋押|スジ",
    "cut": "切[线線割断斷刀り]|裁切|刀[线線]|全穿|カット",
    "die": "刀[模版]|模切|[轮輪]廓|外形|抜き?型|抜き",
}
_COMPOUND = r"(s?(lines?|rules?|paths?|layer|contours?|linien?|kontur(en)?|messer|lijn(en)?))?"
_NOT_PRINTED = re.compile(r"\b(no|not|non) ?print\w*")  # said of dielines, so no sign of artwork
_LONGEST_NAME = 200


def _plain(text: str) -> str:
    """Without accents, which names often lose."""
    return "".join(sign for sign in unicodedata.normalize("NFKD", text) if not unicodedata.combining(sign))


@cache
def _patterns() -> dict[str, re.Pattern[str]]:
    whole = {meaning: "|".join(words).replace(" ", " ?") for meaning, words in _WORDS.items()}
    return {meaning: re.compile(_plain(rf"\b({whole[meaning]}){_COMPOUND}\b|{_SIGNS[meaning]}")) for meaning in whole}


def _spellings(name: str) -> list[str]:
    """Its words with spaces between: parted at changes of case, and not, since "CUTline" is no "CU Tline"."""
    name = _plain(name[:_LONGEST_NAME])
    parted = "".join(
        f" {sign}" if sign.isupper() and (before.islower() or after.islower()) else sign
        for before, sign, after in zip(f" {name}", name, f"{name[1:]} ", strict=False)
    )
    spaced = (re.findall(r"[a-z]+|[^\W\d_a-z]+", each.casefold().replace("ł", "l")) for each in (parted, name))
    return [_NOT_PRINTED.sub("", " ".join(words)) for words in spaced]


def meaning_of(name: str) -> str:
    """A kind, "die" for a name that the cut and the whole drawing may both have, or "".

    >>> [meaning_of(name) for name in ("CutContour", "PERF4X10", "Bleed outline", "Dieline", "Executive")]
    ['cut', 'perforation', 'ignore', 'die', '']
    """
    spellings = _spellings(name)
    found = [meaning for meaning, pattern in _patterns().items() if any(map(pattern.search, spellings))]
    if found[:2] == ["crease", "cut"]:
        return "unknown"
    return found[0] if found else ""
