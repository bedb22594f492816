format 1
[ADV Polarity=Neg]
népias=népia
