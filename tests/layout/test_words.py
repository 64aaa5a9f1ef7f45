"""Names of layers and spot colours, as die makers and print shops write them."""

import pytest

from mechanics.layout.words import meaning_of

NAMES = {
    "cut": "CUT,cut_2,CutContour,CUTCONTOUR,CUTline,Thru-cut,ThruCut,Die Cut,Knife,Cut (non-printing),Schnittlinie,"
    "Schneiden,Coupe,Línea de corte,Taglio,Snijlijn,Cięcie,NOZ,Різ,Ніж,Линия реза,Резка,切线,刀線,カットライン",
    "crease": "Creases,FoldLines,FOLDLINES,2pt crease,Die fold,Rilllinie,Rillung,Falz,Stanze_Rill,Rainage,Pli,Hendido,"
    "Cordonatura,Rillijn,Vouwlijn,BIG,Bigowanie,Біг,Біговка,Линия сгиба,压痕线,折り線,罫線",
    "perforation": "PERF4X10,Perf-cut,PerfCutContour,Perforación,Perforierung,Perforacja,Перфорація,齿线,ミシン目",
    "unknown": "Cut-Crease,CutCrease,KissCut,Half cut,Score,Zipper,Ritzlinie,Mi-chair,半切线,ハーフカット",
    "die": "Dieline,DieLine,Die,OUTLINE,Stanze,Stanzkontur,Découpe,Troquel,Fustella,Stansvorm,Wykrojnik,Штанцформа,"
    "Висічка,刀模,抜き型,Dieline - do not print",
    "ignore": "Bleed outline,Sheet outline,Cut dimensions,CutText,Cut marks,Do not cut,Anschnitt,Beschnitt,Bemaßung,"
    "Schnittmarken,Fond perdu,Sangrado,Abbondanza,Afloop,Spad,Wymiary,Розміри,Вылеты,出血线,寸法,塗り足し",
    "": "0,Layer 1,Executive,Shortcut,Folder,Scaffold,Performance,Context,Texture,Dimple,Grill,Big window,Diesel,"
    "Резерв,Cortex,CONTINUOUS,DASHED,PANTONE 485 C",
}


@pytest.mark.parametrize("meaning", NAMES)
def test_what_a_name_means(meaning):
    names = NAMES[meaning].split(",")
    assert {name: meaning_of(name) for name in names} == dict.fromkeys(names, meaning)
